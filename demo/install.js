import { showCode } from './code-block.js';

showCode(document.querySelector('#install-code'), '<script src="flash-on.min.js"></script>');
