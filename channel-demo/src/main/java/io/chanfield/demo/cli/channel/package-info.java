/** The command {@code chanfield channel}: its flags for sites, terminals and results, and what it tells the user of a run. */
package io.chanfield.demo.cli.channel;
