/**
 * For programs that host the model. {@link io.chanfield.demo.host.Models} builds one from the flags of the command line. The other
 * types serve hosts outside Java with a few calls on plain numbers: {@link io.chanfield.demo.host.PacketGains} for ns-3, and
 * {@link io.chanfield.demo.host.HostModel} with its batches for Python, MATLAB and Octave.
 *
 * @since 0.4.0
 */
package io.chanfield.demo.host;
