import 'flash-on';
import 'htmx.org';
