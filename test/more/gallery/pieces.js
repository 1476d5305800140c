// Markup as each library's users write it. The end of a name says what is expected:
// `(ring)` where no tint suits, `(coloured)` where only a colour of the page's choosing does, and
// `(round)` for an icon.

export const PICTURE = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="240" height="80"><path d="M0 0h240v80H0z" fill="teal"/><circle cx="60" cy="40" r="24" fill="white"/></svg>',
)}`;
export const ICON_PATH = 'M12 2 15 9h7l-6 5 2 8-6-5-6 5 2-8-6-5h7z';
const ICON = `<svg width="24" height="24" viewBox="0 0 24 24" fill="currentColor"><path d="${ICON_PATH}"/></svg>`;
/** One of the scenes in libraries/mui.jsx. */
const mui = (scene) => `<template data-scene="${scene}"></template>`;
const ROWS =
  '<tr><th>Item</th><th>Price</th></tr><tr><td>Tea</td><td>4.20</td></tr><tr><td>Jam</td><td></td></tr>';
const CARD =
  '<div class="card-body"><h5 class="card-title">Orders</h5><a href="#" class="btn btn-primary">Open</a></div>';

export const PIECES = {
  bootstrap: {
    'badge (coloured)': '<span class="badge text-bg-primary">4 new</span>',
    'pill with a shadow (coloured)':
      '<span class="badge rounded-pill text-bg-danger shadow-sm">99+</span>',
    'button (coloured)': '<button class="btn btn-success">Save changes</button>',
    'outline button': '<button class="btn btn-outline-secondary">Cancel</button>',
    'amber button (ring)': '<button class="btn btn-warning">Careful</button>',
    'gradient button (coloured)': '<button class="btn btn-primary bg-gradient">Upload</button>',
    'button group (coloured)':
      '<div class="btn-group"><button class="btn btn-primary">Left</button><button class="btn btn-secondary">Right</button></div>',
    table: `<table class="table">${ROWS}</table>`,
    'striped table': `<div class="table-responsive"><table class="table table-striped table-bordered">${ROWS}</table></div>`,
    'card in a column': `<div class="col px-3"><div class="card">${CARD}</div></div>`,
    'card with a shadow': `<div class="card shadow-sm"><div class="card-header">Today</div>${CARD}</div>`,
    'clear card': `<div class="card bg-transparent">${CARD}</div>`,
    'card with a picture (ring)': `<div class="card"><img class="card-img-top" src="${PICTURE}"><div class="card-body">Lake</div></div>`,
    'wrapped field': '<div><input class="form-control" value="Ada"></div>',
    'labelled field':
      '<div><label class="form-label">Name</label><input class="form-control is-invalid" value="Ada"></div>',
    'input group':
      '<div class="input-group"><span class="input-group-text">$</span><input class="form-control" value="42"></div>',
    select: '<select class="form-select"><option>Medium</option></select>',
    alert: '<div class="alert alert-info">Your order has shipped.</div>',
    'list group (coloured)':
      '<ul class="list-group"><li class="list-group-item active">Inbox</li><li class="list-group-item">Sent</li></ul>',
    'progress (coloured)':
      '<div class="progress" style="height: 24px"><div class="progress-bar w-50">50%</div></div>',
    'pagination (coloured)':
      '<ul class="pagination"><li class="page-item"><a class="page-link">Previous</a></li><li class="page-item active"><a class="page-link">1</a></li></ul>',
    'floating label':
      '<div class="form-floating"><input class="form-control" value="Ada" placeholder="Name"><label>Name</label></div>',
    accordion:
      '<div class="accordion"><div class="accordion-item"><button class="accordion-button">Item</button><div class="accordion-body">Body</div></div></div>',
    'panel with a shadow': '<div class="bg-body-tertiary shadow-sm rounded p-3">42 orders</div>',
    floats:
      '<div><span class="float-start">Subtotal of the order</span><span class="float-start ps-1">42.00</span></div>',
    'icon link with a hidden label (round)':
      '<style>.icon::before { content: "★"; font-size: 28px }</style>|<a class="icon" href="#"><span class="visually-hidden">Alerts</span></a>|',
    'corner badge (coloured)':
      '<span class="position-relative d-inline-block mt-3 p-4">|<span class="position-absolute top-0 start-100 translate-middle badge rounded-pill bg-danger">99+</span>|</span>',
    'dimmed text': '<p class="opacity-75">Last saved at noon</p>',
  },
  material: {
    'filled button (coloured)': '<md-filled-button>Save changes</md-filled-button>',
    'tonal button': '<md-filled-tonal-button>Save changes</md-filled-tonal-button>',
    'elevated button': '<md-elevated-button>Save changes</md-elevated-button>',
    'outlined button': '<md-outlined-button>Cancel</md-outlined-button>',
    'filled field': '<md-filled-text-field label="Name" value="Ada"></md-filled-text-field>',
    'outlined field': '<md-outlined-text-field label="Name" value="Ada"></md-outlined-text-field>',
    chip: '<md-filter-chip label="In stock" selected></md-filter-chip>',
    list: '<md-list><md-list-item>Inbox</md-list-item><md-list-item>Sent</md-list-item></md-list>',
    'switch (ring)': '<md-switch selected></md-switch>',
  },
  webawesome: {
    'button (coloured)': '<wa-button variant="brand">Save changes</wa-button>',
    'outlined button': '<wa-button appearance="outlined">Cancel</wa-button>',
    input: '<wa-input value="Ada"></wa-input>',
    'labelled input': '<wa-input label="Name" value="Ada"></wa-input>',
    'badge (coloured)': '<wa-badge variant="danger">4 new</wa-badge>',
    'tag, navy in the dark (ring)': '<wa-tag variant="brand">In stock</wa-tag>',
    card: '<wa-card><b slot="header">Orders</b>42 today</wa-card>',
    callout: '<wa-callout variant="success">Your order has shipped.</wa-callout>',
    'progress bar (coloured)': '<wa-progress-bar value="60">60%</wa-progress-bar>',
  },
  tailwind: {
    'button (coloured)':
      '<button class="rounded-lg bg-indigo-600 px-4 py-2 text-white shadow-sm">Save changes</button>',
    badge:
      '<span class="rounded-md bg-sky-500/10 px-2 py-1 text-sky-700 ring-1 ring-sky-600/20 dark:text-sky-200">In stock</span>',
    'amber badge (ring)':
      '<span class="rounded-full bg-amber-400 px-3 py-1 text-black">Pending</span>',
    stat: '<dl class="rounded-xl bg-slate-100 p-4 dark:bg-slate-800"><dt>Revenue</dt><dd class="text-3xl">$1,204</dd></dl>',
    field:
      '<div class="flex rounded-md border border-slate-400 p-2"><span>$</span><input class="w-full" value="42"></div>',
    'text on amber (ring)': '<p class="bg-amber-400 p-4 text-black">|Pending|</p>',
    'text on an amber gradient (ring)':
      '<div class="bg-linear-to-r from-amber-400 to-yellow-400 p-4 text-black"><p>|Pending|</p></div>',
    'gradient (ring)':
      '<div class="rounded-lg bg-linear-to-r from-cyan-700 to-blue-700 p-4 text-white">Upgrade</div>',
    'divided list':
      '<ul class="divide-y divide-slate-400"><li class="flex justify-between p-2"><span>Tea</span><span>4.20</span></li><li class="p-2">Jam</li></ul>',
    'avatar (ring)': `<img class="size-16 rounded-full object-cover" src="${PICTURE}">`,
  },
  mui: {
    'contained button (coloured)': mui('contained'),
    'outlined button': mui('outlined'),
    chip: mui('chip'),
    'primary chip (coloured)': mui('primaryChip'),
    'avatar (ring)': mui('avatar'),
    'letter avatar': mui('letterAvatar'),
    'icon (round)': mui('icon'),
    'icon button (round)': mui('iconButton'),
    'icon with a badge (round)': mui('badge'),
    'action button (round) (coloured)': mui('fab'),
    field: mui('field'),
    alert: mui('alert'),
    card: mui('card'),
    'list item': mui('listItem'),
    'switch (ring)': mui('switch'),
    'progress (ring)': mui('progress'),
  },
  vuetify: {
    'blue button (coloured)': '<v-btn color="blue">Save changes</v-btn>',
    button: '<v-btn>Save changes</v-btn>',
    'tonal button': '<v-btn variant="tonal">Cancel</v-btn>',
    'icon button (round)': `<v-btn icon variant="text">${ICON}</v-btn>`,
    chip: '<v-chip>In stock</v-chip>',
    'avatar (ring)': `<v-avatar size="48"><v-img eager cover :transition="false" src="${PICTURE}"></v-img></v-avatar>`,
    field: '<v-text-field label="Name" model-value="Ada" hide-details></v-text-field>',
    'alert (coloured)': '<v-alert color="success">Your order has shipped.</v-alert>',
    card: '<v-card title="Orders" subtitle="Today"><v-card-text>42 <v-chip color="green" variant="flat" size="small">Paid</v-chip></v-card-text></v-card>',
    list: '<v-list><v-list-item title="Inbox" subtitle="3 unread"></v-list-item><v-list-item title="Sent"></v-list-item></v-list>',
  },
  daisyui: {
    'primary badge (coloured)': '<span class="badge badge-primary">4 new</span>',
    'soft badge': '<span class="badge badge-soft badge-primary">In stock</span>',
    button: '<button class="btn">Save changes</button>',
    'primary button (coloured)': '<button class="btn btn-primary">Save changes</button>',
    'outline button': '<button class="btn btn-outline btn-primary">Cancel</button>',
    'icon button (round)': `<button class="btn btn-circle btn-ghost">${ICON}</button>`,
    'square icon button (round)': `<button class="btn btn-square">${ICON}</button>`,
    'avatar (ring)': `<div class="avatar"><div style="width: 64px; border-radius: 999px"><img src="${PICTURE}"></div></div>`,
    field: '<input class="input" style="width: 220px" value="Ada">',
    stat: '<div class="stats"><div class="stat"><div class="stat-title">Revenue</div><div class="stat-value">$1,204</div></div></div>',
    card: '<div class="card card-border bg-base-100"><div class="card-body"><b class="card-title">Orders</b><span class="badge badge-secondary">Paid</span></div></div>',
    table: `<table class="table table-zebra table-sm">${ROWS}</table>`,
  },
  own: {
    'icon (round)': ICON,
    'native icon button (round)': `<button>${ICON}</button>`,
    'gradient text (ring)':
      '<h2 style="background: linear-gradient(90deg, #06c, #c0c) text; color: transparent">Sales |1,204|</h2>',
    'slotted text': '<own-panel>42 orders</own-panel>',
    'slotted card':
      '<own-panel><div style="background: slategray; color: white; padding: 8px">42 orders</div></own-panel>',
    'component in a component (coloured)': '<own-panel><own-chip>42 orders</own-chip></own-panel>',
    'inline component (coloured)': '<own-chip>42 orders</own-chip>',
    'text beside a block':
      'Subtotal of it all<div style="width: fit-content">42.00 in euros, net</div>',
    'closed root (ring)': '<own-closed></own-closed>',
    'closed root with a slot (ring)': '<own-closed>Label</own-closed>',
    'clipped picture (ring)': `<div style="overflow: hidden; display: flex; width: 240px">|<img src="${PICTURE}">|</div>`,
    'clipped amber (ring)':
      '<div style="overflow: hidden">|<div style="background: #fc0; color: black; padding: 8px">Pending</div>|</div>',
    'text on amber (ring)':
      '<div style="background: #fc0; color: black; padding: 8px">|Pending|</div>',
    'tag with a gradient (ring)':
      '<style>.fancy { background: linear-gradient(red, blue); color: white }</style><flash-on class="fancy">3 new orders</flash-on>',
    'tag with gradient text (ring)':
      '<style>.cut { background: linear-gradient(red, blue) text; color: transparent }</style><h2><flash-on class="cut">3 new</flash-on></h2>',
    'locked all round (ring)':
      '<div style="background: navy !important; box-shadow: none !important; color: white">Locked</div>',
    'native input (ring)': '<input value="Price 42">',
    'native button (ring)': '<button>Buy it now</button>',
    'native select (ring)': '<select><option>Price 42</select>',
    'native textarea (ring)': '<textarea>Price 42</textarea>',
  },
};
