import 'daisyui/daisyui.css';
