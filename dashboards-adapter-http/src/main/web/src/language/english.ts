import managing from './english/managing.json';
import viewing from './english/viewing.json';

export default { ...viewing, ...managing };
