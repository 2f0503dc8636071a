/** Both ends of the line protocol of {@code docs/protocol.md}, and the supervision of a process that speaks it. */
package org.stenciltck.remote;
