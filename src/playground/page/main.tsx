import { render } from 'preact';
import { App } from './app.tsx';
import './styles/layout.css';
import './styles/panels.css';
import './styles/messages.css';
import './styles/controls.css';

render(<App />, document.body);
