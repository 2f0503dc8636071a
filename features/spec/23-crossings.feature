@clause:stage.combinations
Feature: Where features meet

  Many bugs need two or three things at once: a line, with colour writes off, inside a scissor box.
  These drills cross the stage with all that comes before and after it in the pipeline. They read
  as those of the combinations do, and in each episode the cells meet all three outcomes.

  Rule: No neighbour changes the rules, for any primitive

    Background:
      Given [fill] stands for
        | fill stencil                                        |
        | fill depth with NFNFNFNF FNFNFNFN if there is depth |
      And [sides apart] stands for
        | glEnable(GL_STENCIL_TEST); glEnable(GL_DEPTH_TEST) if offered           |
        | glStencilFunc(GL_LESS, 4, 0b0111)                                       |
        | glStencilOp(GL_INCR, GL_REPLACE, GL_INVERT); glStencilMask(max-2)       |
        | glStencilOpSeparate(GL_BACK, GL_REPLACE, GL_INVERT, GL_DECR) if offered |
        | glStencilFuncSeparate(GL_BACK, GL_GEQUAL, 9, 0b1110) outside WebGL      |
        | glStencilMaskSeparate(GL_BACK, max-4) outside WebGL                     |
        | glStencilFuncSeparate(GL_BACK, GL_GEQUAL, 4, 0b0111) in WebGL           |
      And [check] stands for
        | check pixels; check stencil; check errors |
      And each of
        | primitive                                                                                                   |
        | draw both faces of a polygon #                                                                              |
        | draw a point #                                                                                              |
        | draw a line #                                                                                               |
        | draw an image #                                                                                             |
        | draw a bitmap #                                                                                             |
        | { glPolygonMode(GL_FRONT_AND_BACK, GL_LINE); draw a polygon #; glPolygonMode(GL_FRONT_AND_BACK, GL_FILL) }  |
        | { glPolygonMode(GL_FRONT_AND_BACK, GL_POINT); draw a polygon #; glPolygonMode(GL_FRONT_AND_BACK, GL_FILL) } |
      And each of
        | scissor                                             |
        | glScissor(40, 0, 176, 8) if offered                 |
        | glScissor(40, 0, 176, 8); glEnable(GL_SCISSOR_TEST) |
      And [undo] stands for
        | glDisable(GL_SCISSOR_TEST) if offered; glScissor(0, 0, 256, 8) if offered |
        | glDisable(GL_CULL_FACE) if offered; glCullFace(GL_BACK) if offered        |
        | glColorMask(1, 1, 1, 1) if offered                                        |
        | glDepthMask(1) if offered; glDepthFunc(GL_LESS) if offered                |

    @drill
    Scenario: Each primitive under the scissor box, culling and the other write masks

      A box or a cull mode that is switched off does nothing. The colour and depth masks hold back
      their own buffers alone. A fragment that is cut away or discarded changes nothing.

      Given each of
        | culling                                  |
        | glCullFace(GL_FRONT_AND_BACK) if offered |
        | glEnable(GL_CULL_FACE)                   |
      And each of
        | writes                                            |
        |                                                   |
        | glColorMask(0, 0, 0, 0)                           |
        | glDepthMask(0)                                    |
        | glColorMask(0, 0, 0, 0); glDepthMask(0)           |
        | glDisable(GL_DEPTH_TEST); glDepthFunc(GL_NEVER)   |
        | glDisable(GL_DEPTH_TEST); glColorMask(0, 0, 0, 0) |
      And each of
        | discard                                                    |
        | draw both faces of a polygon whose fragments are discarded |
        | draw a point that is discarded                             |
        | draw a line whose fragments are discarded                  |
      When for each primitive, scissor, culling and writes an episode runs
        | [fill]; [sides apart]; [scissor]; [culling]; [writes] |
        | [primitive:]; [undo]; [check]; check depth            |
      And for each discard, scissor and writes an episode runs
        | [fill]; [sides apart]; [scissor]; [writes] |
        | [discard]; [undo]; [check]; check depth    |
      Then all that is checked is as on the reference engine

    @drill
    Scenario: Each primitive under each func, action and depth func

      A rasteriser often has a copy of the stage for each kind of primitive. All follow the same rules.

      Given each of
        | func        | ref   | mask   | sfail      | dpfail     | dppass     | write mask |
        | GL_NEVER    | max+7 | ~0     | GL_REPLACE | GL_ZERO    | GL_ZERO    | ~0         |
        | GL_ALWAYS   | -3    | ~0     | GL_ZERO    | GL_INCR    | GL_DECR    | ~0         |
        | GL_ALWAYS   | 9     | 3      | GL_ZERO    | GL_DECR    | GL_INCR    | ~0         |
        | GL_EQUAL    | max+7 | ~0     | GL_DECR    | GL_INVERT  | GL_ZERO    | ~0         |
        | GL_NOTEQUAL | -3    | ~0     | GL_INVERT  | GL_ZERO    | GL_REPLACE | max-1      |
        | GL_LEQUAL   | 6     | 0b0111 | GL_KEEP    | GL_KEEP    | GL_KEEP    | ~0         |
        | GL_GREATER  | 13    | 0b0111 | GL_INCR    | GL_REPLACE | GL_REPLACE | ~0         |
        | GL_GEQUAL   | half  | ~0     | GL_INVERT  | GL_INVERT  | GL_INVERT  | 0          |
      And each of
        | state                                                                             |
        | glDepthFunc(GL_NEVER)                                                             |
        | glDepthFunc(GL_ALWAYS)                                                            |
        | glDepthFunc(GL_GREATER)                                                           |
        | glDisable(GL_STENCIL_TEST)                                                        |
        | glStencilFunc(GL_ALWAYS, 0, ~0); glStencilOp(GL_KEEP, GL_INCR_WRAP, GL_DECR_WRAP) |
        | glStencilFunc(GL_NEVER, 0, ~0); glStencilOp(GL_INCR_WRAP, GL_KEEP, GL_KEEP)       |
      When for each primitive and func an episode runs
        | [fill]; glEnable(GL_STENCIL_TEST); glEnable(GL_DEPTH_TEST) if offered |
        | glStencilFunc([func], [ref], [mask]); glStencilMask([write mask])     |
        | glStencilOp([sfail], [dpfail], [dppass])                              |
        | [primitive:]; [check]                                                 |
      And for each primitive and state an episode runs
        | [fill]; [sides apart]; [state]             |
        | [primitive:]; [undo]; [check]; check depth |
      Then all that is checked is as on the reference engine

    @drill
    Scenario: Each set of buffers is cleared under the scissor box and the write masks

      A clear reaches the buffers that it names, each through its own mask, inside the box if the
      scissor test is on.

      Given each of
        | clear                                                                        |
        | glClear(GL_COLOR_BUFFER_BIT)                                                 |
        | glClear(GL_DEPTH_BUFFER_BIT)                                                 |
        | glClear(GL_STENCIL_BUFFER_BIT)                                               |
        | glClear(GL_COLOR_BUFFER_BIT \| GL_DEPTH_BUFFER_BIT)                          |
        | glClear(GL_COLOR_BUFFER_BIT \| GL_STENCIL_BUFFER_BIT)                        |
        | glClear(GL_DEPTH_BUFFER_BIT \| GL_STENCIL_BUFFER_BIT)                        |
        | glClear(GL_COLOR_BUFFER_BIT \| GL_DEPTH_BUFFER_BIT \| GL_STENCIL_BUFFER_BIT) |
        | glClearBufferiv(GL_STENCIL, 0, 11)                                           |
        | glClearBufferfi(GL_DEPTH_STENCIL, 0, 1.0, 11)                                |
      And each of
        | stencil mask |
        | ~0           |
        | 0b0110       |
        | 0            |
      And each of
        | other masks               |
        | glEnable(GL_STENCIL_TEST) |
        | glColorMask(0, 0, 0, 0)   |
        | glDepthMask(0)            |
      When for each clear, scissor, stencil mask and other masks an episode runs
        | [fill]; glDisable(GL_STENCIL_TEST); glDisable(GL_DEPTH_TEST) if offered |
        | draw a polygon in red; glClearStencil(13)                               |
        | [scissor]; glStencilMask([stencil mask]); [other masks]                 |
        | [clear]; [undo]; [check]; check depth                                   |
      Then all that is checked is as on the reference engine

    @drill
    Scenario: A change reaches the work after it, and none before it

      Drivers gather draws and put clears off. Each must still meet the state that it was given in.

      Given each of
        | change                                                              |
        | glStencilFunc(GL_LESS, 1, 0b0111)                                   |
        | glStencilOp(GL_DECR, GL_INVERT, GL_ZERO)                            |
        | glStencilMask(6)                                                    |
        | glDisable(GL_STENCIL_TEST)                                          |
        | glDepthFunc(GL_GREATER)                                             |
        | glColorMask(0, 0, 0, 0)                                             |
        | glScissor(160, 0, 64, 8); glEnable(GL_SCISSOR_TEST)                 |
        | glClearStencil(3); glStencilMask(6); glClear(GL_STENCIL_BUFFER_BIT) |
      And each of
        | later call                                                          |
        | glClearStencil(3)                                                   |
        | glStencilMask(0)                                                    |
        | glScissor(160, 0, 64, 8); glEnable(GL_SCISSOR_TEST)                 |
        | glClear(GL_COLOR_BUFFER_BIT)                                        |
        | glClear(GL_DEPTH_BUFFER_BIT)                                        |
        | glClearStencil(3); glStencilMask(9); glClear(GL_STENCIL_BUFFER_BIT) |
      And each of
        | clear                                             |
        | glStencilMask(~0); glClear(GL_STENCIL_BUFFER_BIT) |
        | glStencilMask(6); glClear(GL_STENCIL_BUFFER_BIT)  |
      When for each primitive and change an episode runs
        | [fill]; [sides apart]; [primitive: over cells 1 to 16] |
        | [change]; [primitive: over cells 17 to 32]             |
        | [undo]; [check]                                        |
      And for each clear and later call an episode runs
        | [fill]; [sides apart]; glClearStencil(13); [clear]            |
        | [later call]; draw both faces of a polygon over cells 9 to 24 |
        | [undo]; [check]                                               |
      Then all that is checked is as on the reference engine

    @drill
    Scenario: A setting that made work needless brings it back when it alone changes

      A driver leaves out what a setting makes needless, such as a depth test that always passes.
      It must think again when that setting changes, though no other does.

      Given each of
        | idle                                                  | busy                                        |
        | glDepthFunc(GL_ALWAYS)                                | glDepthFunc(GL_LESS)                        |
        | glDepthFunc(GL_NEVER)                                 | glDepthFunc(GL_LESS)                        |
        | glDisable(GL_DEPTH_TEST)                              | glEnable(GL_DEPTH_TEST)                     |
        | glDepthMask(0)                                        | glDepthMask(1)                              |
        | glColorMask(0, 0, 0, 0)                               | glColorMask(1, 1, 1, 1)                     |
        | glStencilMask(0)                                      | glStencilMask(max-2)                        |
        | glStencilFunc(GL_ALWAYS, 4, 0b0111)                   | glStencilFunc(GL_LESS, 4, 0b0111)           |
        | glStencilFunc(GL_NEVER, 4, 0b0111)                    | glStencilFunc(GL_LESS, 4, 0b0111)           |
        | glStencilFunc(GL_LESS, 4, 0)                          | glStencilFunc(GL_LESS, 4, 0b0111)           |
        | glStencilFunc(GL_LESS, 7, 0b0111)                     | glStencilFunc(GL_LESS, 4, 0b0111)           |
        | glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP)                | glStencilOp(GL_INCR, GL_REPLACE, GL_INVERT) |
        | glEnable(GL_SCISSOR_TEST); glScissor(0, 0, 256, 8)    | glScissor(96, 0, 48, 8)                     |
        | glEnable(GL_SCISSOR_TEST); glScissor(0, 0, 0, 0)      | glScissor(96, 0, 48, 8)                     |
        | glScissor(96, 0, 48, 8); glDisable(GL_SCISSOR_TEST)   | glEnable(GL_SCISSOR_TEST)                   |
        | glEnable(GL_CULL_FACE); glCullFace(GL_FRONT_AND_BACK) | glCullFace(GL_BACK)                         |
        | glDisable(GL_CULL_FACE)                               | glEnable(GL_CULL_FACE)                      |
      And each of
        | first  | then   |
        | [idle] | [busy] |
        | [busy] | [idle] |
      When for each idle and first an episode runs
        | [fill]; [sides apart]; [idle]; [first]; draw both faces of a polygon over cells 1 to 8 |
        | [then]; draw both faces of a polygon over cells 9 to 24                                |
        | [undo]; [check]; check depth                                                           |
      Then all that is checked is as on the reference engine

    @drill @in:legacy
    Scenario: Each field alone goes through a display list and the attribute stack

      Each is kept whole, in a buffer of 16 bits too, and reaches the next draw.

      Given each of
        | change                                      |
        | glStencilFunc(GL_GEQUAL, 4, 0b0111)         |
        | glStencilFunc(GL_LESS, 2, 0b0111)           |
        | glStencilFunc(GL_LESS, 4, max-252)          |
        | glStencilOp(GL_DECR, GL_REPLACE, GL_INVERT) |
        | glStencilOp(GL_INCR, GL_DECR, GL_INVERT)    |
        | glStencilOp(GL_INCR, GL_REPLACE, GL_DECR)   |
        | glStencilMask(max-4)                        |
        | glDisable(GL_STENCIL_TEST)                  |
      And each of
        | way                                                                                                 |
        | { glNewList(3, GL_COMPILE); [change]; glEndList() }                                                 |
        | { glNewList(3, GL_COMPILE); [change]; glEndList(); glCallList(3) }                                  |
        | { glNewList(3, GL_COMPILE_AND_EXECUTE); [change]; glEndList() }                                     |
        | { glPushAttrib(GL_STENCIL_BUFFER_BIT); [change]; draw a polygon over cells 9 to 16; glPopAttrib() } |
      And [between two draws] stands for
        | [fill]; [sides apart]; draw a polygon over cells 1 to 8 |
        | [way]; draw a polygon over cells 17 to 32; [check]      |
      When for each way and change an episode runs
        | [between two draws] |
      And the episodes go on with 16 stencil bits
      And for each way and change an episode runs
        | [between two draws] |
      Then all that is checked is as on the reference engine

    @drill @in:framebuffers
    Scenario: Each primitive on a later surface

      A driver often keeps such a surface upside down, and must then turn the winding and the
      scissor box over, but not the facing of what has none.

      Given each of
        | state                                               |
        |                                                     |
        | glFrontFace(GL_CW)                                  |
        | glScissor(40, 0, 176, 4); glEnable(GL_SCISSOR_TEST) |
      When an episode runs
        | { switch to a new surface with a stencil buffer; [fill] } |
      And for each primitive and state an episode runs
        | [fill]; [sides apart]; [state]; [primitive:]    |
        | glFrontFace(GL_CCW) if offered; [undo]; [check] |
      Then all that is checked is as on the reference engine

    @drill
    Scenario: Every shape in each state that programs favour

      Drivers have a short cut for each of these states. It must hold for every shape, on a buffer
      that was just cleared too.

      Given [no colour] stands for
        | glColorMask(0, 0, 0, 0) if offered |
      And [depth only tests] stands for
        | glEnable(GL_DEPTH_TEST); glDepthMask(0) |
      And each of
        | func                  | actions                        | around it                                                                                |
        | GL_ALWAYS, 1, ~0      | GL_KEEP, GL_KEEP, GL_REPLACE   | [no colour]                                                                              |
        | GL_ALWAYS, 0, ~0      | GL_KEEP, GL_KEEP, GL_INCR      |                                                                                          |
        | GL_ALWAYS, 0, ~0      | GL_KEEP, GL_KEEP, GL_INVERT    | [no colour]; glStencilMask(1)                                                            |
        | GL_NEVER, 1, ~0       | GL_REPLACE, GL_KEEP, GL_KEEP   |                                                                                          |
        | GL_NEVER, 3, ~0       | GL_REPLACE, GL_KEEP, GL_KEEP   | [no colour]                                                                              |
        | GL_EQUAL, 6, 0b1111   | GL_KEEP, GL_KEEP, GL_KEEP      | glStencilMask(0)                                                                         |
        | GL_NOTEQUAL, 0, ~0    | GL_ZERO, GL_ZERO, GL_ZERO      |                                                                                          |
        | GL_GREATER, 7, 0b1111 | GL_KEEP, GL_KEEP, GL_DECR      | [depth only tests]; glDepthFunc(GL_LEQUAL)                                               |
        | GL_LESS, 4, 0b0111    | GL_INCR, GL_REPLACE, GL_INVERT | [depth only tests]; glDepthFunc(GL_GREATER)                                              |
        | GL_ALWAYS, 0, ~0      | GL_KEEP, GL_DECR, GL_KEEP      | [no colour]; [depth only tests]; glStencilOpSeparate(GL_BACK, GL_KEEP, GL_INCR, GL_KEEP) |
        | GL_LEQUAL, 5, 0b0111  | GL_KEEP, GL_KEEP, GL_ZERO      | [no colour]; glStencilFuncSeparate(GL_BACK, GL_GREATER, 5, 0b0111)                       |
      And each of
        | shape                                                                                                                                     |
        | draw both faces of a polygon #                                                                                                            |
        | draw both faces of a triangle strip #                                                                                                     |
        | draw both faces of a triangle fan #                                                                                                       |
        | draw both faces of a point #                                                                                                              |
        | draw both faces of a line #                                                                                                               |
        | draw both faces of a line strip #                                                                                                         |
        | draw both faces of a line loop #                                                                                                          |
        | draw both faces of an image #                                                                                                             |
        | draw both faces of a bitmap #                                                                                                             |
        | draw both faces of a polygon whose fragments are discarded #                                                                              |
        | draw both faces of a triangle strip whose fragments are discarded #                                                                       |
        | draw both faces of a line whose fragments are discarded #                                                                                 |
        | { glPolygonMode(GL_FRONT_AND_BACK, GL_LINE); draw a polygon #; glPolygonMode(GL_FRONT_AND_BACK, GL_FILL) }                                |
        | { glPolygonMode(GL_FRONT_AND_BACK, GL_POINT); draw a polygon whose fragments are discarded #; glPolygonMode(GL_FRONT_AND_BACK, GL_FILL) } |
        | { glPolygonMode(GL_FRONT_AND_BACK, GL_LINE); draw an image #; glPolygonMode(GL_FRONT_AND_BACK, GL_FILL) }                                 |
        | { glPolygonMode(GL_FRONT_AND_BACK, GL_POINT); draw a line #; glPolygonMode(GL_FRONT_AND_BACK, GL_FILL) }                                  |
      And each of
        | start                                                  |
        |                                                        |
        | glClearStencil(0x5556); glClear(GL_STENCIL_BUFFER_BIT) |
      And each of
        | culling                                                                     |
        |                                                                             |
        | glCullFace(GL_FRONT) if offered                                             |
        | glCullFace(GL_FRONT) if offered; glEnable(GL_CULL_FACE) if offered          |
        | glCullFace(GL_FRONT_AND_BACK) if offered; glEnable(GL_CULL_FACE) if offered |
      And each of
        | colour  |
        | red     |
        | green   |
        | blue    |
        | yellow  |
        | cyan    |
        | magenta |
      And [plain] stands for
        | [fill]; glDisable(GL_DEPTH_TEST) if offered  |
        | glEnable(GL_STENCIL_TEST); glStencilMask(~0) |
      When for each func and shape, with any start, scissor and colour, an episode runs
        | [plain]; [start]; [scissor]                                |
        | glStencilFunc([func]); glStencilOp([actions]); [around it] |
        | [shape: in [colour]]; [undo]; [check]                      |
      And for each culling and shape, with any func, an episode runs
        | [plain]; [culling]                                         |
        | glStencilFunc([func]); glStencilOp([actions]); [around it] |
        | [shape:]; [undo]; [check]                                  |
      And for each func, start and culling an episode runs
        | [plain]; [start]; [culling]                                |
        | glStencilFunc([func]); glStencilOp([actions]); [around it] |
        | draw both faces of a polygon; [undo]; [check]              |
      Then all that is checked is as on the reference engine

    @drill
    Scenario: Each primitive in a pass that only counts, or only masks

      With no depth test and nothing else to write, such a pass may have a routine to itself. The
      cells hold both ends of the range.

      Given each action that is offered
      And each of
        | func        |
        | GL_NEVER    |
        | GL_LESS     |
        | GL_LEQUAL   |
        | GL_GREATER  |
        | GL_GEQUAL   |
        | GL_EQUAL    |
        | GL_NOTEQUAL |
      And [plain] stands for
        | fill stencil; glDisable(GL_DEPTH_TEST) if offered |
        | glEnable(GL_STENCIL_TEST); glStencilMask(~0)      |
      When for each primitive and action an episode runs
        | [plain]; glColorMask(0, 0, 0, 0) if offered                              |
        | glStencilFunc(GL_ALWAYS, 9, ~0); glStencilOp(GL_KEEP, GL_KEEP, [action]) |
        | [primitive:]; [undo]; [check]                                            |
      And for each primitive and func an episode runs
        | [plain]; glStencilFunc([func], 6, 0b1111); glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP) |
        | [primitive:]; [check]                                                             |
      Then all that is checked is as on the reference engine

    @drill
    Scenario: A state comes back as it was, among more than a cache holds

      Drivers keep an object for each state that they have met, and drop some when they have too many.

      Given each of
        | action     |
        | GL_INCR    |
        | GL_DECR    |
        | GL_REPLACE |
      And each mask of one bit, of all but one, or of a run from either end
      And [this state] stands for
        | glStencilFunc(GL_LEQUAL, half-3, [mask]); glStencilOp(GL_INVERT, GL_KEEP, [action]) |
      When for each action and mask an episode runs
        | fill stencil; glEnable(GL_STENCIL_TEST); [this state]; draw a polygon over cells 1 to 8 |
        | glStencilFunc(GL_NEVER, 0, ~0); draw a polygon over cells 9 to 16                       |
        | [this state]; draw a polygon over cells 17 to 32; check stencil                         |
      Then all that is checked is as on the reference engine

    @drill
    Scenario: No short cut is taken while the test is off

      A fast path is picked by the func and the actions. It must ask for the switch as well.

      Given each action that is offered
      And each of
        | state                                                                        |
        | glStencilFunc(GL_ALWAYS, 9, ~0); glStencilOp(GL_KEEP, GL_KEEP, [action])     |
        | glStencilFunc(GL_ALWAYS, 9, ~0); glStencilOp(GL_KEEP, [action], GL_KEEP)     |
        | glStencilFunc(GL_NEVER, 9, ~0); glStencilOp([action], GL_KEEP, GL_KEEP)      |
        | glStencilFunc(GL_NOTEQUAL, 0, ~0); glStencilOp([action], [action], [action]) |
      And each of
        | around it                               |
        |                                         |
        | glColorMask(0, 0, 0, 0)                 |
        | glEnable(GL_DEPTH_TEST); glDepthMask(0) |
      And [off] stands for
        | [fill]; glDisable(GL_STENCIL_TEST); glDisable(GL_DEPTH_TEST) if offered; glStencilMask(~0) |
      When for each state, action and around it an episode runs
        | [off]; [state]; [around it]; draw both faces of a polygon over cells 1 to 16 |
        | draw a line over cells 17 to 24 if offered                                   |
        | draw a point over cells 25 to 32 if offered; [undo]; [check]                 |
      Then all that is checked is as on the reference engine

    @drill
    Scenario: One primitive leaves nothing behind for the next

      No stencil call comes between the two, so nothing makes a driver set its state up again.

      Given each of
        | earlier                                                                           |
        | draw a back-facing polygon #                                                      |
        | draw a point #                                                                    |
        | draw a line #                                                                     |
        | draw an image #                                                                   |
        | draw a bitmap #                                                                   |
        | draw a back-facing polygon whose fragments are discarded #                        |
        | { glEnable(GL_CULL_FACE); draw a back-facing polygon #; glDisable(GL_CULL_FACE) } |
        | glClearStencil(3); glClear(GL_STENCIL_BUFFER_BIT)                                 |
      When for each earlier and primitive an episode runs
        | [fill]; [sides apart]; [earlier: over cells 1 to 8] |
        | [primitive: over cells 9 to 32]; [check]            |
      Then all that is checked is as on the reference engine

    @drill
    Scenario: A clear by drawing obeys no more than a clear, and leaves no state behind

      Under a write mask or a scissor box, a driver often clears by drawing a rectangle.

      Given each of
        | limit                                                                                   |
        | glStencilMask(6)                                                                        |
        | glStencilMask(~0); glScissor(40, 0, 176, 8); glEnable(GL_SCISSOR_TEST)                  |
        | glStencilMask(~0); glScissor(0, -8, 256, 9); glEnable(GL_SCISSOR_TEST)                  |
        | glStencilMask(~0); glScissor(100, 1, 0x7FFFFF00, 0x7FFFFF00); glEnable(GL_SCISSOR_TEST) |
        | glStencilMask(6); glScissor(40, 0, 176, 8); glEnable(GL_SCISSOR_TEST)                   |
      And each of
        | state                                                 |
        | glDisable(GL_STENCIL_TEST)                            |
        | glEnable(GL_CULL_FACE); glCullFace(GL_FRONT_AND_BACK) |
        | glDepthFunc(GL_NEVER)                                 |
        | glColorMask(0, 0, 0, 0); glDepthMask(0)               |
        | glFrontFace(GL_CW)                                    |
        | glPolygonMode(GL_FRONT_AND_BACK, GL_POINT)            |
      When for each limit and state an episode runs
        | [fill]; [sides apart]; glClearStencil(-5); [limit]                                                |
        | { [state]; glClear(GL_STENCIL_BUFFER_BIT); glPolygonMode(GL_FRONT_AND_BACK, GL_FILL) if offered } |
        | check queries; draw both faces of a polygon over cells 9 to 24                                    |
        | glFrontFace(GL_CCW) if offered; [undo]; [check]; check depth                                      |
      Then all that is checked is as on the reference engine

    @drill
    Scenario: The rules hold with any buffers

      Packed depth and stencil, stencil alone, each depth of stencil and none at all each take their
      own path through a driver.

      Given each of
        | clear                                                                        |
        | glClear(GL_DEPTH_BUFFER_BIT)                                                 |
        | glClear(GL_COLOR_BUFFER_BIT \| GL_DEPTH_BUFFER_BIT)                          |
        | glClear(GL_STENCIL_BUFFER_BIT)                                               |
        | glClear(GL_COLOR_BUFFER_BIT \| GL_DEPTH_BUFFER_BIT \| GL_STENCIL_BUFFER_BIT) |
      And [clear it] stands for
        | fill stencil; glStencilMask(~0); glClearStencil(0x1234); [scissor] |
        | [clear]; [undo]; [check]                                           |
      And [draw it] stands for
        | fill stencil; glClear(GL_DEPTH_BUFFER_BIT) if offered; [sides apart] |
        | [primitive:]; [check]; check queries                                 |
      When for each primitive an episode runs
        | [draw it] |
      And the episodes go on without a depth buffer
      And for each primitive an episode runs
        | [draw it] |
      And for each clear and scissor an episode runs
        | [clear it] |
      And the episodes go on with 0 stencil bits
      And for each primitive an episode runs
        | [draw it] |
      And for each clear and scissor an episode runs
        | [clear it] |
      And the episodes go on with 4 stencil bits
      And for each primitive an episode runs
        | [draw it] |
      And for each clear and scissor an episode runs
        | [clear it] |
      And the episodes go on with 16 stencil bits
      And for each primitive an episode runs
        | [draw it] |
      And for each clear and scissor an episode runs
        | [clear it] |
      Then all that is checked is as on the reference engine

    @drill @in:framebuffers
    Scenario: Work and state keep to their places when the surface changes

      A clear lands on the surface that was bound. State is kept as given, whichever surface is
      bound when it is set, compiled or pushed.

      Given each of
        | surface           |
        | a stencil buffer  |
        | no stencil buffer |
      And each of
        | here                                                                 | there                                                                                     |
        | glStencilMask(~0); glClearStencil(3); glClear(GL_STENCIL_BUFFER_BIT) |                                                                                           |
        | glStencilMask(~0); glClearStencil(3); glClear(GL_STENCIL_BUFFER_BIT) | draw a polygon                                                                            |
        | glScissor(40, 0, 176, 8); glEnable(GL_SCISSOR_TEST)                  |                                                                                           |
        | draw a point                                                         | glStencilFunc(GL_GEQUAL, 6, 0b1111)                                                       |
        | draw a point                                                         | glStencilOp(GL_DECR, GL_ZERO, GL_INCR); glStencilMask(6)                                  |
        | glDisable(GL_STENCIL_TEST); draw a point                             | glEnable(GL_STENCIL_TEST)                                                                 |
        |                                                                      | glClearStencil(11)                                                                        |
        |                                                                      | glPushAttrib(GL_STENCIL_BUFFER_BIT); glStencilMask(0); glPopAttrib()                      |
        |                                                                      | glNewList(2, GL_COMPILE); glStencilFunc(GL_GEQUAL, 6, 0b1111); glEndList(); glCallList(2) |
      And each of
        | clear                                               |
        | glClear(GL_DEPTH_BUFFER_BIT)                        |
        | glClear(GL_COLOR_BUFFER_BIT \| GL_DEPTH_BUFFER_BIT) |
        | glClear(GL_STENCIL_BUFFER_BIT)                      |
      And each of
        | later surface          |
        | a stencil buffer       |
        | a stencil buffer alone |
      When the episodes go on in a context each
      And for each surface and here an episode runs
        | [fill]; [sides apart]; [here]                                                         |
        | { switch to a new surface with [surface]; [there]; switch back to the first surface } |
        | draw both faces of a polygon at depth 0.4; [check]; check queries                     |
        | glClear(GL_STENCIL_BUFFER_BIT); [undo]; check stencil                                 |
      And for each later surface and clear an episode runs
        | { switch to a new surface with [later surface]; fill stencil; glClear(GL_DEPTH_BUFFER_BIT) if offered } |
        | [sides apart]; draw both faces of a polygon; glStencilMask(~0); [clear]; [check]                        |
      Then all that is checked is as on the reference engine
