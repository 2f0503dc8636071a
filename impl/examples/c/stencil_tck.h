/* stencil_tck.h: makes a C or C++ library certifiable by stencil-tck. C99 or C++11, and no dependency.
 *
 * In one file, name your functions with the macros below, and then write:
 *
 *     #define STENCIL_TCK_IMPLEMENTATION
 *     #include "stencil_tck.h"
 *     int main(void) { return tck_serve("My GL", "My company", "1.0", "gl1.1"); }
 *
 * Build it, and run: stencil-tck certify exec -- ./adapter
 *
 * A macro may be the name of a function, or take arguments itself:
 *
 *     #define TCK_glStencilMask tglStencilMask
 *     #define TCK_glStencilMask(mask) renderer->setStencilWriteMask(mask)
 *
 * Hand every argument over as it is. Some are illegal on purpose, and a check, a clamp or a glGetError of your own
 * would hide a fault. Your code may print what it likes: that goes to the scenario's log.
 *
 * REQUIRED
 *
 *   void *TCK_open(int width, int height, int *stencil_bits, int *has_depth)
 *       Makes a context in GL's initial state current, with a viewport over a new surface. The pointers hold what is
 *       wanted: give the nearest that you have, and store what that is. Returns any handle but NULL.
 *   void TCK_close(void *context)
 *
 *   One of these two. rgb is 0xRRGGBB. A draw changes no state.
 *   void TCK_drawRectangle(int x, int y, int width, int height, float z, int clockwise, unsigned rgb)
 *       In pixels from the bottom left. z is from -1 (near) to 1. Counter-clockwise is the front, at first.
 *   void TCK_draw(unsigned mode, unsigned rgb, const float *xyz, int vertices)
 *       As glDrawArrays, in normalised device coordinates. Keep the order of the vertices.
 *
 *   One of these two. Rows count from the bottom.
 *   unsigned TCK_readPixel(int x, int y)                            returns 0xRRGGBB
 *   void TCK_readPixels(int width, int height, unsigned char *rgba) as glReadPixels of the whole surface
 *
 *   With GL's own arguments:
 *   TCK_glEnable  TCK_glDisable  TCK_glIsEnabled  TCK_glStencilFunc  TCK_glStencilOp  TCK_glStencilMask
 *   TCK_glClearStencil  TCK_glClear  TCK_glGetIntegerv  TCK_glGetError
 *   A core profile has no STENCIL_BITS. Answer that query there with the stencil size of the bound surface.
 *
 * TOKENS
 *
 *   Tokens come as GL's numbers. If yours have other numbers, say how they are spelt:
 *
 *     #define TCK_TOKEN(name) TGL_##name
 *
 *   Only the tokens of the core and of your capabilities must exist. If the compiler misses one, define it as a number
 *   that no other token has: the kit then reports that you do not know it.
 *
 * CAPABILITIES
 *
 *   One is claimed when all of its macros are defined. The TCK_HAS_ macros need no value.
 *
 *   wrap              TCK_HAS_WRAP
 *   points-lines      TCK_HAS_POINTS_LINES  TCK_draw
 *   strips            TCK_HAS_STRIPS  TCK_draw
 *   polygon-mode      TCK_glPolygonMode  TCK_draw
 *   separate          TCK_glStencilFuncSeparate  TCK_glStencilOpSeparate  TCK_glStencilMaskSeparate
 *   depth             TCK_glDepthFunc  TCK_glDepthMask
 *   culling           TCK_glCullFace  TCK_glFrontFace
 *   scissor           TCK_glScissor
 *   color-mask        TCK_glColorMask
 *   typed-queries     TCK_glGetFloatv  TCK_glGetBooleanv
 *   clear-buffer      TCK_glClearBufferiv  TCK_glClearBufferfi
 *   begin-end         TCK_glBegin  TCK_glEnd
 *   display-lists     TCK_glNewList  TCK_glEndList  TCK_glCallList
 *   attrib-stack      TCK_glPushAttrib  TCK_glPopAttrib
 *   contexts          void TCK_makeCurrent(void *context), for when a later one has been closed
 *   discard           TCK_drawDiscarded, as TCK_draw, but a shader or the alpha test throws every fragment away
 *   draw-pixels       void TCK_drawPixels(int x, int y, int width, int height, unsigned rgb), at z = 0
 *   bitmap            TCK_bitmap, the same by glBitmap with every bit set
 *   surfaces          void TCK_addSurface(void *context, int *stencil_bits, int *has_depth), which also binds it
 *                     void TCK_bindSurface(void *context, int number), where the context's own is 0
 *   stencil-readback  void TCK_readStencil(int width, int height, unsigned *values), which only saves time
 *
 *   Define TCK_NO_ERROR_CONTEXT if illegal calls are undefined, as under KHR_no_error. The kit then makes none.
 */
#ifndef STENCIL_TCK_H
#define STENCIL_TCK_H

#ifdef __cplusplus
extern "C" {
#endif

/* Answers the kit until it is done, and returns the exit status. The profile decides which clauses apply: gl1.1 to
 * gl4.6, gl3.1-core to gl4.6-core, es1.1, or es2.0 to es3.2. */
int tck_serve(const char *name, const char *vendor, const char *version, const char *profile);

/* Shows the kit's user why you cannot go on, and exits. It is not for GL errors, which wait for glGetError. */
void tck_fail(const char *why);

#ifdef __cplusplus
}
#endif

#endif

#if defined(STENCIL_TCK_IMPLEMENTATION) && !defined(TCKI_IMPLEMENTED)
#define TCKI_IMPLEMENTED

/* Names that start with tcki_ are internal. So are the variables near your macros, which must not hide your own. */

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* ---- What was defined ---- */

#if !defined(TCK_open) || !defined(TCK_close)
#error "Define TCK_open and TCK_close before including stencil_tck.h."
#endif
#if !defined(TCK_draw) && !defined(TCK_drawRectangle)
#error "Define TCK_drawRectangle or TCK_draw before including stencil_tck.h."
#endif
#if !defined(TCK_readPixel) && !defined(TCK_readPixels)
#error "Define TCK_readPixel or TCK_readPixels before including stencil_tck.h."
#endif
#if !defined(TCK_glEnable) || !defined(TCK_glDisable) || !defined(TCK_glIsEnabled)
#error "Define TCK_glEnable, TCK_glDisable and TCK_glIsEnabled before including stencil_tck.h."
#endif
#if !defined(TCK_glStencilFunc) || !defined(TCK_glStencilOp) || !defined(TCK_glStencilMask)
#error "Define TCK_glStencilFunc, TCK_glStencilOp and TCK_glStencilMask before including stencil_tck.h."
#endif
#if !defined(TCK_glClearStencil) || !defined(TCK_glClear)
#error "Define TCK_glClearStencil and TCK_glClear before including stencil_tck.h."
#endif
#if !defined(TCK_glGetIntegerv) || !defined(TCK_glGetError)
#error "Define TCK_glGetIntegerv and TCK_glGetError before including stencil_tck.h."
#endif

static const char tcki_capabilities[] = ""
#ifdef TCK_HAS_WRAP
  " wrap"
#endif
#if defined(TCK_HAS_POINTS_LINES) && defined(TCK_draw)
  " points-lines"
#endif
#if defined(TCK_HAS_STRIPS) && defined(TCK_draw)
  " strips"
#endif
#if defined(TCK_glPolygonMode) && defined(TCK_draw)
#define TCKI_POLYGON_MODE
  " polygon-mode"
#endif
#if defined(TCK_glStencilFuncSeparate) && defined(TCK_glStencilOpSeparate) && defined(TCK_glStencilMaskSeparate)
#define TCKI_SEPARATE
  " separate"
#endif
#if defined(TCK_glDepthFunc) && defined(TCK_glDepthMask)
#define TCKI_DEPTH
  " depth"
#endif
#if defined(TCK_glCullFace) && defined(TCK_glFrontFace)
#define TCKI_CULLING
  " culling"
#endif
#ifdef TCK_glScissor
  " scissor"
#endif
#ifdef TCK_glColorMask
  " color-mask"
#endif
#if defined(TCK_glGetFloatv) && defined(TCK_glGetBooleanv)
#define TCKI_TYPED_QUERIES
  " typed-queries"
#endif
#if defined(TCK_glClearBufferiv) && defined(TCK_glClearBufferfi)
#define TCKI_CLEAR_BUFFER
  " clear-buffer"
#endif
#if defined(TCK_glBegin) && defined(TCK_glEnd)
#define TCKI_BEGIN_END
  " begin-end"
#endif
#if defined(TCK_glNewList) && defined(TCK_glEndList) && defined(TCK_glCallList)
#define TCKI_DISPLAY_LISTS
  " display-lists"
#endif
#if defined(TCK_glPushAttrib) && defined(TCK_glPopAttrib)
#define TCKI_ATTRIB_STACK
  " attrib-stack"
#endif
#ifdef TCK_makeCurrent
  " contexts"
#endif
#ifdef TCK_drawDiscarded
  " discard"
#endif
#ifdef TCK_drawPixels
  " draw-pixels"
#endif
#ifdef TCK_bitmap
  " bitmap"
#endif
#if defined(TCK_addSurface) && defined(TCK_bindSurface)
#define TCKI_SURFACES
  " surfaces"
#endif
#ifdef TCK_readStencil
  " stencil-readback"
#endif
  ;

#define TCKI_COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))

/* ---- Replies ---- */

/* Replies get the real standard output to themselves, so that no print, from any thread, can split one. */
#if defined(_WIN32)
#include <io.h>
#ifdef __cplusplus
extern "C"
#endif
__declspec(dllimport) unsigned __stdcall SetErrorMode(unsigned mode);
static int tcki_output = 1;
static void tcki_take_output(void) {
  SetErrorMode(3); /* A crash must end the process. A dialog box would make it look like a hang. */
  tcki_output = _dup(1);
  _dup2(2, 1);
}
static long tcki_write(const char *text, size_t length) { return _write(tcki_output, text, (unsigned)length); }
#elif defined(__unix__) || defined(__APPLE__)
#include <unistd.h>
static int tcki_output = 1;
static void tcki_take_output(void) { tcki_output = dup(1); dup2(2, 1); }
static long tcki_write(const char *text, size_t length) { return (long)write(tcki_output, text, length); }
#else
/* Without descriptors the stream is shared. The kit passes over what is printed between two replies. */
static void tcki_take_output(void) {}
static long tcki_write(const char *text, size_t length) {
  return fwrite(text, 1, length, stdout) == length && fflush(stdout) == 0 ? (long)length : -1;
}
#endif

enum { TCKI_LONGEST_PIECE = 1024 };

static char tcki_tag[33];
static char tcki_unsent[16 * TCKI_LONGEST_PIECE];
static size_t tcki_unsent_length;

static void tcki_send(void) {
  size_t sent = 0;
  while (sent < tcki_unsent_length) {
    long count = tcki_write(tcki_unsent + sent, tcki_unsent_length - sent);
    if (count >= 0) sent += (size_t)count;
    else if (errno != EINTR) exit(1); /* The kit has gone. */
  }
  tcki_unsent_length = 0;
}

/* Adds a piece, shorter than TCKI_LONGEST_PIECE, to the reply. */
static void tcki_add(const char *format, ...) {
  va_list values;
  if (tcki_unsent_length + TCKI_LONGEST_PIECE > sizeof tcki_unsent) tcki_send();
  va_start(values, format);
  tcki_unsent_length += (size_t)vsnprintf(tcki_unsent + tcki_unsent_length, TCKI_LONGEST_PIECE, format, values);
  va_end(values);
}

static void tcki_begin_reply(const char *name) {
  fflush(stdout); /* So that prints reach the log of the scenario that caused them. */
  tcki_add("@%s %s", tcki_tag, name);
}

static void tcki_end_reply(void) {
  tcki_add("\n");
  tcki_send();
}

static void tcki_reply_text(const char *name, const char *text) {
  int i;
  tcki_begin_reply(name);
  if (text && text[0]) tcki_add(" ");
  for (i = 0; text && text[i]; i++) tcki_add("%c", text[i] == '\n' || text[i] == '\r' ? ' ' : text[i]);
  tcki_end_reply();
}

void tck_fail(const char *why) {
  if (tcki_tag[0]) tcki_reply_text("error", why);
  else fprintf(stderr, "%s\n", why);
  exit(1);
}

static void tcki_refuse(const char *kind, const char *word) {
  char why[160];
  snprintf(why, sizeof why, "This adapter has no %.10s '%.80s'.", kind, word);
  tck_fail(why);
}

/* ---- Requests ---- */

enum { TCKI_MOST_VERTICES = 96, TCKI_MOST_SIDE = 256, TCKI_MOST_CONTEXTS = 64 };

static const char *tcki_call;
static const char *tcki_words[3 + 3 * TCKI_MOST_VERTICES];
static int tcki_word_count;

/* Cuts the line up in place. strtok would share its state with the implementation. */
static void tcki_split(char *line) {
  tcki_call = NULL;
  tcki_word_count = 0;
  while (*(line += strspn(line, " \r\n"))) {
    if (!tcki_call) tcki_call = line;
    else if (tcki_word_count < TCKI_COUNT(tcki_words)) tcki_words[tcki_word_count++] = line;
    line += strcspn(line, " \r\n");
    if (*line) *line++ = 0;
  }
}

static const char *tcki_word(int index) {
  if (index >= tcki_word_count) tck_fail("A call has too few arguments.");
  return tcki_words[index];
}

static unsigned tcki_unsigned(int index) { return (unsigned)strtoll(tcki_word(index), NULL, 0); }
static int tcki_int(int index) { return (int)tcki_unsigned(index); }

/* strtod would follow the locale, which the implementation may have set to one with a decimal comma. */
static float tcki_float(int index) {
  const char *word = tcki_word(index), *digit;
  double value = 0, scale = 0;
  for (digit = word + (word[0] == '-'); *digit; digit++) {
    scale = *digit == '.' ? 1 : scale * 10;
    if (*digit != '.') value = value * 10 + (*digit - '0');
  }
  return (float)((word[0] == '-' ? -value : value) / (scale > 0 ? scale : 1));
}

static void tcki_reply_number(unsigned value) {
  tcki_begin_reply(tcki_call);
  tcki_add(" %u", value);
  tcki_end_reply();
}

/* ---- Tokens ---- */

typedef struct {
  const char *name;
  unsigned value;
} tcki_token;

static const tcki_token tcki_gl_tokens[] = {
  {"NEVER", 0x0200}, {"LESS", 0x0201}, {"EQUAL", 0x0202}, {"LEQUAL", 0x0203},
  {"GREATER", 0x0204}, {"NOTEQUAL", 0x0205}, {"GEQUAL", 0x0206}, {"ALWAYS", 0x0207},
  {"KEEP", 0x1E00}, {"ZERO", 0}, {"REPLACE", 0x1E01}, {"INCR", 0x1E02}, {"DECR", 0x1E03}, {"INVERT", 0x150A},
  {"INCR_WRAP", 0x8507}, {"DECR_WRAP", 0x8508},
  {"NO_ERROR", 0}, {"INVALID_ENUM", 0x0500}, {"INVALID_VALUE", 0x0501}, {"INVALID_OPERATION", 0x0502},
  {"FRONT", 0x0404}, {"BACK", 0x0405}, {"FRONT_AND_BACK", 0x0408}, {"CW", 0x0900}, {"CCW", 0x0901},
  {"STENCIL_TEST", 0x0B90}, {"DEPTH_TEST", 0x0B71}, {"SCISSOR_TEST", 0x0C11}, {"CULL_FACE", 0x0B44},
  {"POINTS", 0}, {"LINES", 1}, {"LINE_LOOP", 2}, {"LINE_STRIP", 3},
  {"TRIANGLES", 4}, {"TRIANGLE_STRIP", 5}, {"TRIANGLE_FAN", 6},
  {"POINT", 0x1B00}, {"LINE", 0x1B01}, {"FILL", 0x1B02}, {"COMPILE", 0x1300}, {"COMPILE_AND_EXECUTE", 0x1301},
  {"COLOR_BUFFER_BIT", 0x4000}, {"DEPTH_BUFFER_BIT", 0x0100}, {"STENCIL_BUFFER_BIT", 0x0400},
  {"STENCIL", 0x1802}, {"DEPTH_STENCIL", 0x84F9}, {"STENCIL_BITS", 0x0D57}, {"STENCIL_CLEAR_VALUE", 0x0B91},
  {"STENCIL_FUNC", 0x0B92}, {"STENCIL_BACK_FUNC", 0x8800},
  {"STENCIL_REF", 0x0B97}, {"STENCIL_BACK_REF", 0x8CA3},
  {"STENCIL_VALUE_MASK", 0x0B93}, {"STENCIL_BACK_VALUE_MASK", 0x8CA4},
  {"STENCIL_FAIL", 0x0B94}, {"STENCIL_BACK_FAIL", 0x8801},
  {"STENCIL_PASS_DEPTH_FAIL", 0x0B95}, {"STENCIL_BACK_PASS_DEPTH_FAIL", 0x8802},
  {"STENCIL_PASS_DEPTH_PASS", 0x0B96}, {"STENCIL_BACK_PASS_DEPTH_PASS", 0x8803},
  {"STENCIL_WRITEMASK", 0x0B98}, {"STENCIL_BACK_WRITEMASK", 0x8CA5},
};

/* The rows of that table among which the answer to a query may be. */
typedef struct {
  int first, end;
} tcki_kind;

static const tcki_kind tcki_numbers = {0, 0}, tcki_funcs = {0, 8}, tcki_actions = {8, 16}, tcki_errors = {16, 20};

#ifdef TCK_TOKEN
#define TCKI_OWN(name) {#name, (unsigned)TCK_TOKEN(name)}
static const tcki_token tcki_own_tokens[] = {
  TCKI_OWN(NEVER), TCKI_OWN(LESS), TCKI_OWN(EQUAL), TCKI_OWN(LEQUAL),
  TCKI_OWN(GREATER), TCKI_OWN(NOTEQUAL), TCKI_OWN(GEQUAL), TCKI_OWN(ALWAYS),
  TCKI_OWN(KEEP), TCKI_OWN(ZERO), TCKI_OWN(REPLACE), TCKI_OWN(INCR), TCKI_OWN(DECR), TCKI_OWN(INVERT),
  {"NO_ERROR", (unsigned)TCK_TOKEN(NO_ERROR)}, /* Written out, since windows.h has a macro of this name. */
  TCKI_OWN(INVALID_ENUM), TCKI_OWN(INVALID_VALUE), TCKI_OWN(INVALID_OPERATION),
  TCKI_OWN(STENCIL_TEST), TCKI_OWN(COLOR_BUFFER_BIT), TCKI_OWN(STENCIL_BUFFER_BIT),
  TCKI_OWN(STENCIL_BITS), TCKI_OWN(STENCIL_CLEAR_VALUE), TCKI_OWN(STENCIL_FUNC), TCKI_OWN(STENCIL_REF),
  TCKI_OWN(STENCIL_VALUE_MASK), TCKI_OWN(STENCIL_FAIL), TCKI_OWN(STENCIL_PASS_DEPTH_FAIL),
  TCKI_OWN(STENCIL_PASS_DEPTH_PASS), TCKI_OWN(STENCIL_WRITEMASK),
#if defined(TCK_draw) || defined(TCK_drawDiscarded) || defined(TCKI_BEGIN_END)
  TCKI_OWN(TRIANGLES),
#endif
#ifdef TCK_HAS_WRAP
  TCKI_OWN(INCR_WRAP), TCKI_OWN(DECR_WRAP),
#endif
#ifdef TCK_HAS_POINTS_LINES
  TCKI_OWN(POINTS), TCKI_OWN(LINES), TCKI_OWN(LINE_LOOP), TCKI_OWN(LINE_STRIP),
#endif
#ifdef TCK_HAS_STRIPS
  TCKI_OWN(TRIANGLE_STRIP), TCKI_OWN(TRIANGLE_FAN),
#endif
#if defined(TCKI_SEPARATE) || defined(TCKI_CULLING) || defined(TCKI_POLYGON_MODE)
  TCKI_OWN(FRONT), TCKI_OWN(BACK), TCKI_OWN(FRONT_AND_BACK),
#endif
#ifdef TCKI_POLYGON_MODE
  TCKI_OWN(POINT), TCKI_OWN(LINE), TCKI_OWN(FILL),
#endif
#ifdef TCKI_SEPARATE
  TCKI_OWN(STENCIL_BACK_FUNC), TCKI_OWN(STENCIL_BACK_REF), TCKI_OWN(STENCIL_BACK_VALUE_MASK),
  TCKI_OWN(STENCIL_BACK_FAIL), TCKI_OWN(STENCIL_BACK_PASS_DEPTH_FAIL), TCKI_OWN(STENCIL_BACK_PASS_DEPTH_PASS),
  TCKI_OWN(STENCIL_BACK_WRITEMASK),
#endif
#ifdef TCKI_DEPTH
  TCKI_OWN(DEPTH_TEST), TCKI_OWN(DEPTH_BUFFER_BIT),
#endif
#ifdef TCKI_CULLING
  TCKI_OWN(CULL_FACE), TCKI_OWN(CW), TCKI_OWN(CCW),
#endif
#ifdef TCK_glScissor
  TCKI_OWN(SCISSOR_TEST),
#endif
#ifdef TCKI_CLEAR_BUFFER
  TCKI_OWN(STENCIL), TCKI_OWN(DEPTH_STENCIL),
#endif
#ifdef TCKI_DISPLAY_LISTS
  TCKI_OWN(COMPILE), TCKI_OWN(COMPILE_AND_EXECUTE),
#endif
};
#else
#define tcki_own_tokens tcki_gl_tokens
#endif

/* Stands for a value that would turn into another token between the two numberings. */
enum { TCKI_NO_TOKEN = 0xBAD0 };

static const tcki_token *tcki_find(const tcki_token *tokens, int count, const char *name, size_t length) {
  int i;
  for (i = 0; i < count; i++)
    if (!strncmp(tokens[i].name, name, length) && !tokens[i].name[length]) return &tokens[i];
  return NULL;
}

static const tcki_token *tcki_find_own(const char *name, size_t length) {
  return tcki_find(tcki_own_tokens, TCKI_COUNT(tcki_own_tokens), name, length);
}

static int tcki_own_tokens_with(unsigned value) {
  int i, count = 0;
  for (i = 0; i < TCKI_COUNT(tcki_own_tokens); i++) count += tcki_own_tokens[i].value == value;
  return count;
}

/* An illegal value must stay illegal, and for the same reason where that can be: KEEP as a func stays KEEP. */
static unsigned tcki_illegal(unsigned value) {
  int i;
  for (i = 0; i < TCKI_COUNT(tcki_gl_tokens); i++) {
    const tcki_token *gl = &tcki_gl_tokens[i];
    const tcki_token *own = gl->value == value ? tcki_find_own(gl->name, strlen(gl->name)) : NULL;
    if (own && (own->value == value || tcki_own_tokens_with(own->value) == 1)) return own->value;
  }
  return tcki_own_tokens_with(value) ? (unsigned)TCKI_NO_TOKEN : value;
}

/* The implementation's number for a token, or for several joined by '|'. */
static unsigned tcki_named(const char *names) {
  size_t length = strcspn(names, "|");
  const tcki_token *own = tcki_find_own(names, length);
  const tcki_token *gl = own ? own : tcki_find(tcki_gl_tokens, TCKI_COUNT(tcki_gl_tokens), names, length);
  if (!gl) tcki_refuse("token", names);
  return (own ? own->value : tcki_illegal(gl->value)) | (names[length] ? tcki_named(names + length + 1) : 0);
}

static int tcki_is_name(int index) { return tcki_word(index)[0] >= 'A'; }

static unsigned tcki_enum(int index) {
  return tcki_is_name(index) ? tcki_named(tcki_word(index)) : tcki_illegal(tcki_unsigned(index));
}

static unsigned tcki_bits(int index) { return tcki_is_name(index) ? tcki_named(tcki_word(index)) : tcki_unsigned(index); }

/* GL's number for an answer of the implementation's. A wrong answer must not turn into a right one. */
static unsigned tcki_answer(unsigned value, tcki_kind kind) {
  unsigned answer = value;
  int i;
  for (i = kind.first; i < kind.end; i++) {
    const tcki_token *gl = &tcki_gl_tokens[i], *own = tcki_find_own(gl->name, strlen(gl->name));
    if (own && own->value == value) return gl->value;
    if (gl->value == value) answer = TCKI_NO_TOKEN;
  }
  return answer;
}

static tcki_kind tcki_kind_asked_for(void) {
  const char *query = tcki_word(0);
  return strstr(query, "_FUNC") ? tcki_funcs
       : strstr(query, "_FAIL") || strstr(query, "_PASS") ? tcki_actions
       : tcki_numbers;
}

/* ---- Contexts ---- */

typedef struct {
  void *handle;
  int width, height;
} tcki_context;

static tcki_context tcki_contexts[TCKI_MOST_CONTEXTS];
static int tcki_open_contexts;

static tcki_context *tcki_current(void) {
  if (!tcki_open_contexts) tck_fail("No context is open.");
  return &tcki_contexts[tcki_open_contexts - 1];
}

static void tcki_reply_format(int stencil_bits, int has_depth) {
  tcki_begin_reply(tcki_call);
  tcki_add(" %d %d", stencil_bits, has_depth != 0);
  tcki_end_reply();
}

static void tcki_open(void) {
  int tcki_width = tcki_int(0), tcki_height = tcki_int(1), tcki_stencil_bits = tcki_int(2), tcki_has_depth = tcki_int(3);
  tcki_context *tcki_new = &tcki_contexts[tcki_open_contexts];
  if (tcki_open_contexts == TCKI_MOST_CONTEXTS) tck_fail("Too many contexts are open.");
  if (tcki_width < 1 || tcki_width > TCKI_MOST_SIDE || tcki_height < 1 || tcki_height > TCKI_MOST_SIDE)
    tck_fail("A surface is at most 256 by 256 pixels.");
  tcki_new->width = tcki_width;
  tcki_new->height = tcki_height;
  tcki_new->handle = TCK_open(tcki_width, tcki_height, (&tcki_stencil_bits), (&tcki_has_depth));
  if (!tcki_new->handle) tck_fail("TCK_open returned NULL.");
  tcki_open_contexts++;
  tcki_reply_format(tcki_stencil_bits, tcki_has_depth);
}

static void tcki_close(void) {
  TCK_close(tcki_current()->handle);
  tcki_open_contexts--;
#ifdef TCK_makeCurrent
  if (tcki_open_contexts) TCK_makeCurrent(tcki_current()->handle);
#endif
}

/* ---- Drawing ---- */

static float tcki_xyz[3 * TCKI_MOST_VERTICES];

/* Reads the vertices of a draw into tcki_xyz, and counts them. */
static int tcki_vertices(void) {
  int count = tcki_int(2), i;
  if (count > TCKI_MOST_VERTICES) tck_fail("A draw has at most 96 vertices.");
  for (i = 0; i < 3 * count; i++) tcki_xyz[i] = tcki_float(3 + i);
  return count;
}

#ifdef TCK_draw
static void tcki_draw(void) {
  int tcki_count = tcki_vertices();
  TCK_draw(tcki_enum(0), tcki_unsigned(1), tcki_xyz, tcki_count);
}
#else
typedef struct {
  double x, y; /* in pixels */
} tcki_point;

typedef struct {
  double left, bottom, right, top;
} tcki_box;

static void tcki_grow(tcki_box *box, tcki_point point) {
  if (point.x < box->left) box->left = point.x;
  if (point.x > box->right) box->right = point.x;
  if (point.y < box->bottom) box->bottom = point.y;
  if (point.y > box->top) box->top = point.y;
}

static tcki_box tcki_bounds(const tcki_point *points, int count) {
  tcki_box box = {TCKI_MOST_SIDE, TCKI_MOST_SIDE, 0, 0};
  while (count--) tcki_grow(&box, points[count]);
  return box;
}

static int tcki_is_clockwise(const tcki_point *p) {
  return (p[1].x - p[0].x) * (p[2].y - p[0].y) < (p[2].x - p[0].x) * (p[1].y - p[0].y);
}

/* The first pixel whose centre is at or past an edge. */
static int tcki_pixel_at(double edge) { return (int)edge + (edge - (int)edge > 0.5); }

static void tcki_fill(tcki_box tcki_area, int tcki_clockwise) {
  int tcki_x = tcki_pixel_at(tcki_area.left), tcki_width = tcki_pixel_at(tcki_area.right) - tcki_x;
  int tcki_y = tcki_pixel_at(tcki_area.bottom), tcki_height = tcki_pixel_at(tcki_area.top) - tcki_y;
  (void)tcki_clockwise;
  if (tcki_width > 0 && tcki_height > 0)
    TCK_drawRectangle(tcki_x, tcki_y, tcki_width, tcki_height, tcki_xyz[2], tcki_clockwise, tcki_unsigned(1));
}

/* Whether two triangles face one way, and each leaves out one of two opposite corners of their bounds. */
static int tcki_is_rectangle(const tcki_point *p) {
  tcki_box box = tcki_bounds(p, 6);
  int missing[2] = {15, 15}, i;
  for (i = 0; i < 6; i++) {
    if ((p[i].x != box.left && p[i].x != box.right) || (p[i].y != box.bottom && p[i].y != box.top)) return 0;
    missing[i / 3] &= ~(1 << ((p[i].x == box.right) + 2 * (p[i].y == box.top)));
  }
  /* Opposite corners have the bits 1 and 8, or 2 and 4. */
  return missing[0] * missing[1] == 8 && tcki_is_clockwise(p) == tcki_is_clockwise(p + 3);
}

/* Draws a rectangle for each row. Edges are followed upwards, so that neighbours agree on where theirs is. */
static void tcki_fill_triangle(const tcki_point *p) {
  tcki_box bounds = tcki_bounds(p, 3);
  int row, i;
  for (row = tcki_pixel_at(bounds.bottom); row < tcki_pixel_at(bounds.top); row++) {
    tcki_box span = {TCKI_MOST_SIDE, (double)row, 0, row + 1.0};
    for (i = 0; i < 9; i++) {
      tcki_point low = p[i / 3], high = p[i % 3], crossing = {0, row + 0.5};
      if (crossing.y < low.y || crossing.y >= high.y) continue;
      crossing.x = low.x + (high.x - low.x) * (crossing.y - low.y) / (high.y - low.y);
      tcki_grow(&span, crossing);
    }
    tcki_fill(span, tcki_is_clockwise(p));
  }
}

static void tcki_draw(void) {
  tcki_point points[TCKI_MOST_VERTICES];
  int count = tcki_vertices(), i;
  for (i = 0; i < count; i++) {
    points[i].x = (tcki_xyz[3 * i] + 1.0) * tcki_current()->width / 2;
    points[i].y = (tcki_xyz[3 * i + 1] + 1.0) * tcki_current()->height / 2;
  }
  for (i = 0; i + 3 <= count; i += 3) {
    if (i + 6 <= count && tcki_is_rectangle(points + i)) {
      tcki_fill(tcki_bounds(points + i, 6), tcki_is_clockwise(points + i));
      i += 3;
    } else {
      tcki_fill_triangle(points + i);
    }
  }
}
#endif

/* ---- Reading ---- */

static unsigned tcki_pixels[TCKI_MOST_SIDE * TCKI_MOST_SIDE];

static void tcki_reply_pixels(void) {
  int count = tcki_current()->width * tcki_current()->height, start, end = 0;
  tcki_begin_reply(tcki_call);
  for (start = 0; start < count; start = end) {
    while (end < count && tcki_pixels[end] == tcki_pixels[start]) end++;
    tcki_add(" %u*%d", tcki_pixels[start], end - start);
  }
  tcki_end_reply();
}

static void tcki_read_pixels(void) {
  int tcki_width = tcki_current()->width, tcki_height = tcki_current()->height, tcki_i;
#ifdef TCK_readPixels
  unsigned char *tcki_rgba = (unsigned char *)tcki_pixels;
  TCK_readPixels(tcki_width, tcki_height, tcki_rgba);
  for (tcki_i = 0; tcki_i < tcki_width * tcki_height; tcki_i++, tcki_rgba += 4)
    tcki_pixels[tcki_i] = (unsigned)(tcki_rgba[0] << 16 | tcki_rgba[1] << 8 | tcki_rgba[2]);
#else
  for (tcki_i = 0; tcki_i < tcki_width * tcki_height; tcki_i++)
    tcki_pixels[tcki_i] = 0xFFFFFF & (unsigned)(TCK_readPixel((tcki_i % tcki_width), (tcki_i / tcki_width)));
#endif
  tcki_reply_pixels();
}

/* A query that fails stores nothing, and is answered with 0. */
static void tcki_get_integer(void) {
  int tcki_value = TCKI_NO_TOKEN << 8;
  TCK_glGetIntegerv(tcki_enum(0), (&tcki_value));
  tcki_reply_number(tcki_value == TCKI_NO_TOKEN << 8 ? 0 : tcki_answer((unsigned)tcki_value, tcki_kind_asked_for()));
}

#ifdef TCKI_TYPED_QUERIES
static void tcki_get_float(void) {
  float tcki_value = 0;
  char tcki_text[32], *tcki_comma;
  TCK_glGetFloatv(tcki_enum(0), (&tcki_value));
  if (tcki_kind_asked_for().end && tcki_value >= 0 && tcki_value < 1e9f && tcki_value == (float)(unsigned)tcki_value)
    tcki_value = (float)tcki_answer((unsigned)tcki_value, tcki_kind_asked_for());
  snprintf(tcki_text, sizeof tcki_text, "%.9g", (double)tcki_value);
  if ((tcki_comma = strchr(tcki_text, ',')) != NULL) *tcki_comma = '.'; /* The locale's doing. */
  tcki_reply_text(tcki_call, tcki_text);
}
#endif

/* ---- The calls ---- */

#define TCKI_ON(name, ...) if (!strcmp(tcki_call, name)) { __VA_ARGS__; return; }
#define TCKI_FLAG(index) (tcki_int(index) != 0)

static void tcki_make_call(void) {
  TCKI_ON("draw", tcki_draw())
  TCKI_ON("open", tcki_open())
  TCKI_ON("close", tcki_close())
  TCKI_ON("enable", TCK_glEnable(tcki_enum(0)))
  TCKI_ON("disable", TCK_glDisable(tcki_enum(0)))
  TCKI_ON("isEnabled", tcki_reply_number((TCK_glIsEnabled(tcki_enum(0))) != 0))
  TCKI_ON("stencilFunc", TCK_glStencilFunc(tcki_enum(0), tcki_int(1), tcki_unsigned(2)))
  TCKI_ON("stencilOp", TCK_glStencilOp(tcki_enum(0), tcki_enum(1), tcki_enum(2)))
  TCKI_ON("stencilMask", TCK_glStencilMask(tcki_unsigned(0)))
  TCKI_ON("clearStencil", TCK_glClearStencil(tcki_int(0)))
  TCKI_ON("clear", TCK_glClear(tcki_bits(0)))
  TCKI_ON("readPixels", tcki_read_pixels())
  TCKI_ON("getInteger", tcki_get_integer())
  TCKI_ON("getError", tcki_reply_number(tcki_answer((unsigned)(TCK_glGetError()), tcki_errors)))
#ifdef TCKI_POLYGON_MODE
  TCKI_ON("polygonMode", TCK_glPolygonMode(tcki_enum(0), tcki_enum(1)))
#endif
#ifdef TCKI_SEPARATE
  TCKI_ON("stencilFuncSeparate", TCK_glStencilFuncSeparate(tcki_enum(0), tcki_enum(1), tcki_int(2), tcki_unsigned(3)))
  TCKI_ON("stencilOpSeparate", TCK_glStencilOpSeparate(tcki_enum(0), tcki_enum(1), tcki_enum(2), tcki_enum(3)))
  TCKI_ON("stencilMaskSeparate", TCK_glStencilMaskSeparate(tcki_enum(0), tcki_unsigned(1)))
#endif
#ifdef TCKI_DEPTH
  TCKI_ON("depthFunc", TCK_glDepthFunc(tcki_enum(0)))
  TCKI_ON("depthMask", TCK_glDepthMask(TCKI_FLAG(0)))
#endif
#ifdef TCKI_CULLING
  TCKI_ON("cullFace", TCK_glCullFace(tcki_enum(0)))
  TCKI_ON("frontFace", TCK_glFrontFace(tcki_enum(0)))
#endif
#ifdef TCK_glScissor
  TCKI_ON("scissor", TCK_glScissor(tcki_int(0), tcki_int(1), tcki_int(2), tcki_int(3)))
#endif
#ifdef TCK_glColorMask
  TCKI_ON("colorMask", TCK_glColorMask(TCKI_FLAG(0), TCKI_FLAG(1), TCKI_FLAG(2), TCKI_FLAG(3)))
#endif
#ifdef TCKI_TYPED_QUERIES
  TCKI_ON("getFloat", tcki_get_float())
  TCKI_ON("getBoolean", unsigned char tcki_value = 0;
          TCK_glGetBooleanv(tcki_enum(0), (&tcki_value));
          tcki_reply_number(tcki_value != 0))
#endif
#ifdef TCKI_CLEAR_BUFFER
  TCKI_ON("clearBufferiv", int tcki_value = tcki_int(0); TCK_glClearBufferiv(tcki_named("STENCIL"), 0, (&tcki_value)))
  TCKI_ON("clearBufferfi", TCK_glClearBufferfi(tcki_named("DEPTH_STENCIL"), 0, 1.0f, tcki_int(0)))
#endif
#ifdef TCKI_BEGIN_END
  TCKI_ON("begin", TCK_glBegin(tcki_enum(0)))
  TCKI_ON("end", TCK_glEnd())
#endif
#ifdef TCKI_DISPLAY_LISTS
  TCKI_ON("newList", TCK_glNewList(tcki_unsigned(0), tcki_enum(1)))
  TCKI_ON("endList", TCK_glEndList())
  TCKI_ON("callList", TCK_glCallList(tcki_unsigned(0)))
#endif
#ifdef TCKI_ATTRIB_STACK
  TCKI_ON("pushAttrib", TCK_glPushAttrib(tcki_bits(0)))
  TCKI_ON("popAttrib", TCK_glPopAttrib())
#endif
#ifdef TCK_drawDiscarded
  TCKI_ON("drawDiscarded", int tcki_count = tcki_vertices();
          TCK_drawDiscarded(tcki_enum(0), tcki_unsigned(1), tcki_xyz, tcki_count))
#endif
#ifdef TCK_drawPixels
  TCKI_ON("drawPixels", TCK_drawPixels(tcki_int(0), tcki_int(1), tcki_int(2), tcki_int(3), tcki_unsigned(4)))
#endif
#ifdef TCK_bitmap
  TCKI_ON("bitmap", TCK_bitmap(tcki_int(0), tcki_int(1), tcki_int(2), tcki_int(3), tcki_unsigned(4)))
#endif
#ifdef TCKI_SURFACES
  TCKI_ON("addSurface", int tcki_stencil_bits = tcki_int(0), tcki_has_depth = tcki_int(1);
          TCK_addSurface(tcki_current()->handle, (&tcki_stencil_bits), (&tcki_has_depth));
          tcki_reply_format(tcki_stencil_bits, tcki_has_depth))
  TCKI_ON("bindSurface", TCK_bindSurface(tcki_current()->handle, tcki_int(0)))
#endif
#ifdef TCK_readStencil
  TCKI_ON("readStencil", TCK_readStencil(tcki_current()->width, tcki_current()->height, tcki_pixels); tcki_reply_pixels())
#endif
  tcki_refuse("call", tcki_call);
}

int tck_serve(const char *name, const char *vendor, const char *version, const char *profile) {
  static char line[4096];
  tcki_take_output();
  if (!fgets(line, sizeof line, stdin) || sscanf(line, "hello %*d %32s", tcki_tag) != 1) {
    fputs("This program speaks stencil-tck's protocol. Run: stencil-tck certify exec -- PROGRAM\n", stderr);
    return 2;
  }
  tcki_reply_text("hello", "1");
  tcki_reply_text("name", name);
  tcki_reply_text("vendor", vendor);
  tcki_reply_text("version", version);
  tcki_reply_text("profile", profile);
  tcki_reply_text("capabilities", tcki_capabilities + (tcki_capabilities[0] == ' '));
#ifdef TCK_NO_ERROR_CONTEXT
  tcki_reply_text("no-error", "1");
#endif
  tcki_reply_text("ready", "");
  while (fgets(line, sizeof line, stdin)) {
    tcki_split(line);
    if (tcki_call) tcki_make_call();
  }
  return 0;
}

#endif
