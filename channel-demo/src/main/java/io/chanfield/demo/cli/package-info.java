/** The {@code chanfield} command line: reads flags, calls the other packages, and tells the user what happened. */
package io.chanfield.demo.cli;
