import { useEffect, useRef, version } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { MemoryRouter, Route, Routes, useNavigate } from 'react-router';

export { version };

// React 18 sets only attributes, so listeners and objects go through a ref.
const attributesOnly = version.startsWith('18.');

function App({ value, heat, duration, source, note, shown, rows, onEnd, router }) {
  const navigate = useNavigate();
  const bound = useRef();
  const fed = useRef();
  useEffect(() => void Object.assign(router, { navigate }));
  useEffect(() => {
    if (!attributesOnly) return;
    const element = bound.current;
    fed.current.source = source;
    element.addEventListener('play-end', onEnd);
    return () => element.removeEventListener('play-end', onEnd);
  }, [source, onEnd]);

  const detail = (
    <>
      <flash-on id="routed" trigger={value}>
        Price
      </flash-on>
      <flash-on id="routed-text" watch>
        <b>Price</b> {value}
      </flash-on>
    </>
  );
  return (
    <>
      <flash-on
        id="bound"
        ref={bound}
        trigger={value}
        duration={duration}
        onplay-end={attributesOnly ? undefined : onEnd}
      >
        Price
      </flash-on>
      <flash-on id="text" watch effect="trend">
        {value}
      </flash-on>
      <flash-on id="alarm" while={heat > 90} storage="local">
        Hot
      </flash-on>
      <flash-on id="fed" ref={fed} source={attributesOnly ? undefined : source}>
        {note}
      </flash-on>
      {shown && (
        <flash-on id="conditional" trigger={value}>
          Price
        </flash-on>
      )}
      {rows.map((row) => (
        <p key={row.id}>
          <flash-on id={row.id} trigger={row.value}>
            {row.value}
          </flash-on>
        </p>
      ))}
      <Routes>
        <Route path="/" element={<p>Home</p>} />
        <Route path="/detail" element={detail} />
      </Routes>
    </>
  );
}

export function start(container, state, onEnd) {
  const root = createRoot(container);
  const router = {};
  const update = (changes) =>
    flushSync(() =>
      root.render(
        <MemoryRouter>
          <App {...Object.assign(state, changes)} onEnd={onEnd} router={router} />
        </MemoryRouter>,
      ),
    );
  update();
  return { update, navigate: (path) => router.navigate(path), unmount: () => root.unmount() };
}
