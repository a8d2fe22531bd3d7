import { ApiError } from '../api/api-error';
import { t } from '../language/messages';

/** For `catch`: says in the user's language why a change to a folder met a conflict. */
export const explainConflict = (reason: 'taken' | 'notEmpty') => (error: unknown) => {
  throw error instanceof ApiError && error.status === 409 ? new ApiError(409, t(`folders.${reason}`)) : error;
};
