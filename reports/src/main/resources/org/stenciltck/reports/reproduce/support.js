/* What reproducers call. A line "//: NAME [API...]" starts a part, which a page gets if it uses the name. */

//: main
"use strict";

/** @param {boolean} holds @param {string} what */
function require(holds, what) {
  if (!holds) throw new Error(`found no ${what}`);
}

/** @param {string} verdict @param {string} detail */
function show(verdict, detail) {
  document.getElementById("verdict").textContent = document.title = verdict;
  document.getElementById("detail").textContent = detail;
}

window.onload = () => {
  try {
    main();
  } catch (error) {
    show("CANNOT RUN", String(error));
  }
};

//: openContext
/** @type {WebGL2RenderingContext[]} */
const contexts = [];
/** @type {WebGL2RenderingContext} */
let gl;

/** @param {number} width @param {number} height @param {number} stencilBits @param {boolean} depth */
function openContext(width, height, stencilBits, depth) {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  gl = canvas.getContext("${context}", { stencil: stencilBits > 0, depth, antialias: false });
  require(gl !== null, "${profile} context");
  require(stencilBits === 0 || gl.getParameter(gl.STENCIL_BITS) === stencilBits, "such stencil buffer");
  contexts.push(gl);
  gl.disable(gl.DITHER);
}

//: closeContext
function closeContext() {
  contexts.pop().getExtension("WEBGL_lose_context")?.loseContext();
  gl = contexts[contexts.length - 1];
}

//: addSurface
/**
 * Makes a framebuffer object and binds it.
 * @param {number} width @param {number} height @param {number} stencilBits @param {boolean} depth
 * @returns {WebGLFramebuffer}
 */
function addSurface(width, height, stencilBits, depth) {
  const framebuffer = gl.createFramebuffer();
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  const buffers = [[gl.RGBA4, gl.COLOR_ATTACHMENT0]];
  if (stencilBits && depth) buffers.push([gl.DEPTH_STENCIL, gl.DEPTH_STENCIL_ATTACHMENT]);
  else if (stencilBits) buffers.push([gl.STENCIL_INDEX8, gl.STENCIL_ATTACHMENT]);
  else if (depth) buffers.push([gl.DEPTH_COMPONENT16, gl.DEPTH_ATTACHMENT]);
  for (const [format, point] of buffers) {
    const renderbuffer = gl.createRenderbuffer();
    gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
    gl.renderbufferStorage(gl.RENDERBUFFER, format, width, height);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, point, gl.RENDERBUFFER, renderbuffer);
  }
  require(gl.checkFramebufferStatus(gl.FRAMEBUFFER) === gl.FRAMEBUFFER_COMPLETE, "such framebuffer object");
  return framebuffer;
}

//: useProgram
/** @param {string} fragmentMain @returns {WebGLProgram} */
function useProgram(fragmentMain) {
  const program = gl.createProgram();
  for (const [kind, source] of [
    [gl.VERTEX_SHADER, "attribute vec3 xyz; void main() { gl_Position = vec4(xyz, 1.0); gl_PointSize = 1.0; }"],
    [gl.FRAGMENT_SHADER, `precision mediump float; uniform vec4 color; void main() { ${fragmentMain} }`],
  ]) {
    const shader = gl.createShader(kind);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.bindAttribLocation(program, 0, "xyz");
  gl.linkProgram(program);
  require(gl.getProgramParameter(program, gl.LINK_STATUS), "compiler for the shaders");
  gl.useProgram(program);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.vertexAttribPointer(0, 3, gl.FLOAT, false, 0, 0);
  gl.enableVertexAttribArray(0);
  return program;
}

//: draw
/** @param {number} mode @param {number} rgb @param {number[]} xyz */
function draw(mode, rgb, xyz) {
  const program = gl.getParameter(gl.CURRENT_PROGRAM) ?? useProgram("gl_FragColor = color;");
  const channels = [16, 8, 0].map((shift) => ((rgb >> shift) & 0xff) / 255);
  gl.uniform4f(gl.getUniformLocation(program, "color"), ...channels, 1);
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(xyz), gl.STREAM_DRAW);
  gl.drawArrays(mode, 0, xyz.length / 3);
}

//: drawDiscarded
/** @param {number} mode @param {number} rgb @param {number[]} xyz */
function drawDiscarded(mode, rgb, xyz) {
  useProgram("if (color.a > 0.5) discard; gl_FragColor = color;");
  draw(mode, rgb, xyz);
  gl.useProgram(null);
}

//: readPixel
/** @param {number} x @param {number} y @returns {number} 0xRRGGBB, with each channel rounded to dark or lit */
function readPixel(x, y) {
  const rgba = new Uint8Array(4);
  gl.readPixels(x, y, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, rgba);
  return [0, 1, 2].reduce((rgb, i) => (rgb << 8) | (rgba[i] > 127 ? 0xff : 0), 0);
}

//: getInteger
/** @param {number} name @returns {number} */
function getInteger(name) {
  return gl.getParameter(name) | 0;
}

//: expect
/** @param {string} what @param {number} expected @param {number | boolean} actual */
function expect(what, expected, actual) {
  show(expected === Number(actual) ? "PASS" : "FAIL", `${what}: expected ${expected}, got ${Number(actual)}`);
}

//: expectBits
/** @param {string} what @param {number} digits @param {number} expected @param {number} actual */
function expectBits(what, digits, expected, actual) {
  const [wanted, got] = [expected, actual].map((bits) => (bits >>> 0).toString(16).toUpperCase().padStart(digits, "0"));
  show(wanted === got ? "PASS" : "FAIL", `${what}: expected 0x${wanted}, got 0x${got}`);
}

//: survived
function survived() {
  gl?.finish();
  show(gl?.isContextLost() ? "FAIL" : "PASS", gl?.isContextLost() ? "the context was lost" : "every call returned");
}

