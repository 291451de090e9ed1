/** The {@code fit} command, and the program that makes the shipped tables. */
package io.chanfield.sos.tool;
