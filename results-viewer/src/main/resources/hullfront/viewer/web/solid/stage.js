// A 3D view that the reader turns. All views share one WebGL context and copy its picture to their
// own canvas: browsers allow few contexts, and a plain canvas prints and saves.

/** @import * as THREE from "three" */
import { button, drag, html } from "../dom.js";

/** @typedef {{turn: number, tilt: number, zoom: number}} Viewpoint in radians, from ahead and level */
/** @typedef {{parts: THREE.Object3D[], subject: ArrayLike<number>}} Model the view fits the subject's points */

/** @type {Promise<{three: typeof THREE, renderer: THREE.WebGLRenderer} | null> | undefined} */
let starting;

async function start() {
  // The page's text and charts come first.
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const canvas = html("canvas");
  const context = canvas.getContext("webgl2", { antialias: true, alpha: false });
  if (!context) return null;
  const three = await import("three");
  const renderer = new three.WebGLRenderer({ canvas, context });
  renderer.localClippingEnabled = true;
  renderer.setClearColor("#ffffff");
  return { three, renderer };
}

/** @param {typeof THREE} three @param {ArrayLike<number>} subject @param {Viewpoint} view @param {number} aspect */
function cameraFor(three, subject, { turn, tilt, zoom }, aspect) {
  const box = new three.Box3().setFromArray(subject);
  const centre = box.getCenter(new three.Vector3());
  const size = box.getSize(new three.Vector3()).length();
  const camera = new three.PerspectiveCamera(undefined, aspect, size, 4 * size);
  const back = new three.Vector3(
    Math.cos(turn) * Math.cos(tilt),
    Math.sin(turn) * Math.cos(tilt),
    Math.sin(tilt),
  );
  const right = new three.Vector3(-Math.sin(turn), Math.cos(turn), 0);
  const up = back.clone().cross(right);
  const distance = 2.2 * size;
  const point = new three.Vector3();
  const seen = new three.Box2();
  const spot = new three.Vector2();
  for (let i = 0; i < subject.length; i += 3) {
    point.fromArray(subject, i).sub(centre);
    seen.expandByPoint(
      spot.set(point.dot(right), point.dot(up)).divideScalar(distance - point.dot(back)),
    );
  }
  // The frustum is fitted around the subject as it appears, which is not centred on its middle.
  const { x: wide, y: tall } = seen.getSize(new three.Vector2());
  const half = (0.52 * Math.max(wide / aspect, 1.25 * tall)) / zoom;
  const { x, y } = seen.getCenter(spot);
  const { near, far } = camera;
  const [sides, ends] = [half * aspect * near, half * near];
  camera.up.copy(up);
  camera.position.copy(centre).addScaledVector(back, distance);
  camera.lookAt(centre);
  camera.projectionMatrix.makePerspective(
    x * near - sides,
    x * near + sides,
    y * near + ends,
    y * near - ends,
    near,
    far,
  );
  return camera;
}

/** @type {Record<string, (view: Viewpoint) => unknown>} */
const KEYS = {
  ArrowLeft: (view) => (view.turn += 0.15),
  ArrowRight: (view) => (view.turn -= 0.15),
  ArrowUp: (view) => (view.tilt -= 0.15),
  ArrowDown: (view) => (view.tilt += 0.15),
  "+": (view) => (view.zoom *= 1.2),
  "-": (view) => (view.zoom /= 1.2),
};

/**
 * @param {object} options
 * @param {string} options.label
 * @param {number} options.height
 * @param {Viewpoint} options.view changed in place, so that views can share it
 * @param {Record<string, [turn: number, tilt: number]>} options.presets
 * @param {(three: typeof THREE) => Model} options.build
 * @param {() => Node} options.standIn what to show without WebGL
 */
export function stage({ label, height, view, presets, build, standIn }) {
  const hint = `${label}. Drag or use the arrow keys to turn it; + and - zoom.`;
  const canvas = html("canvas", {
    tabindex: 0,
    role: "img",
    "aria-label": hint,
    style: `height:${height}px`,
  });
  const element = html("div", { class: "stage" }, canvas);
  void (starting ??= start()).then((gl) => {
    if (!gl) return element.replaceChildren(standIn());
    const { three, renderer } = gl;
    const { parts, subject } = build(three);
    const lamp = new three.DirectionalLight("#ffffff", 1.7);
    const sky = new three.HemisphereLight("#ffffff", "#a9b3bd", 1.6);
    sky.position.set(0, 0, 1);
    const scene = new three.Scene().add(...parts, lamp, sky);
    const paint = () => {
      if (canvas.clientWidth === 0) return;
      view.tilt = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, view.tilt));
      view.zoom = Math.max(0.5, Math.min(12, view.zoom));
      canvas.width = canvas.clientWidth * devicePixelRatio;
      canvas.height = height * devicePixelRatio;
      const camera = cameraFor(three, subject, view, canvas.width / canvas.height);
      lamp.position.set(-0.35, 0.3, 1).applyQuaternion(camera.quaternion);
      const target = renderer.domElement;
      if (target.width !== canvas.width || target.height !== canvas.height) {
        renderer.setSize(canvas.width, canvas.height, false);
      }
      renderer.render(scene, camera);
      canvas.getContext("2d")?.drawImage(target, 0, 0);
      canvas.dataset.drawn = "true";
    };
    steer(canvas, view, paint);
    const buttons = Object.entries(presets).map(([name, [turn, tilt]]) =>
      button(name, () => {
        Object.assign(view, { turn, tilt, zoom: 1 });
        paint();
      }),
    );
    element.append(html("div", { class: "tools views" }, ...buttons));
    new ResizeObserver(() => (canvas.clientWidth > 0 ? paint() : release(three, parts))).observe(
      canvas,
    );
  });
  return element;
}

/** Frees the graphics memory of a view that has left the page. @param {typeof THREE} three @param {THREE.Object3D[]} parts */
function release(three, parts) {
  for (const part of parts) {
    if (part instanceof three.Mesh || part instanceof three.Line) part.geometry.dispose();
  }
}

/** @param {HTMLCanvasElement} canvas @param {Viewpoint} view @param {() => void} paint */
function steer(canvas, view, paint) {
  canvas.addEventListener("pointerdown", (down) => {
    const from = { ...view };
    drag(canvas, down, (event) => {
      view.turn = from.turn - (event.clientX - down.clientX) / 120;
      view.tilt = from.tilt + (event.clientY - down.clientY) / 120;
      paint();
    });
  });
  canvas.addEventListener("keydown", (event) => {
    if (!(event.key in KEYS)) return;
    event.preventDefault();
    KEYS[event.key](view);
    paint();
  });
  const zoom = (/** @type {WheelEvent} */ event) => {
    // Until the view is clicked, the wheel scrolls the page.
    if (document.activeElement !== canvas) return;
    event.preventDefault();
    view.zoom *= Math.exp(-event.deltaY / 600);
    paint();
  };
  canvas.addEventListener("wheel", zoom, { passive: false });
}
