import { NewLink } from '../links/new-link.js';
import { mount } from '../ui/mount.js';

mount(<NewLink purpose="PASSWORD_RESET" />);
