import managing from './german/managing.json';
import viewing from './german/viewing.json';

export default { ...viewing, ...managing };
