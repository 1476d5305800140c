import '@material/web/all.js';
import './material.css';
