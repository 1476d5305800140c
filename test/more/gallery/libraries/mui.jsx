import * as M from '@mui/material';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { ICON_PATH, PICTURE } from '../pieces.js';

const icon = (
  <M.SvgIcon>
    <path d={ICON_PATH} />
  </M.SvgIcon>
);

const SCENES = {
  contained: <M.Button variant="contained">Save changes</M.Button>,
  outlined: <M.Button variant="outlined">Cancel</M.Button>,
  chip: <M.Chip label="In stock" />,
  primaryChip: <M.Chip label="4 new" color="primary" />,
  avatar: <M.Avatar src={PICTURE} alt="" />,
  letterAvatar: <M.Avatar>AL</M.Avatar>,
  icon,
  iconButton: <M.IconButton>{icon}</M.IconButton>,
  badge: (
    <M.Badge badgeContent={4} color="error">
      {icon}
    </M.Badge>
  ),
  fab: <M.Fab color="primary">{icon}</M.Fab>,
  field: <M.TextField label="Name" defaultValue="Ada" />,
  alert: <M.Alert severity="success">Your order has shipped.</M.Alert>,
  card: (
    <M.Card>
      <M.CardContent>
        <M.Typography variant="h6">Orders</M.Typography>
        <M.Typography color="text.secondary">42 today</M.Typography>
        <M.Chip label="Paid" color="success" size="small" />
      </M.CardContent>
    </M.Card>
  ),
  listItem: (
    <M.ListItem component="div">
      <M.ListItemIcon>{icon}</M.ListItemIcon>
      <M.ListItemText primary="Inbox" secondary="3 unread" />
    </M.ListItem>
  ),
  switch: <M.Switch defaultChecked />,
  progress: <M.LinearProgress variant="determinate" value={60} sx={{ height: 8 }} />,
};

const mode = document.documentElement.dataset.theme;
const theme = M.createTheme({ palette: { mode } });
addEventListener('DOMContentLoaded', () => {
  for (const { parentNode, dataset } of document.querySelectorAll('[data-scene]')) {
    const scene = <M.ThemeProvider theme={theme}>{SCENES[dataset.scene]}</M.ThemeProvider>;
    flushSync(() => createRoot(parentNode).render(scene));
  }
});
