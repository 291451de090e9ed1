/** The standard's tables, held as data, and files of a user's own values in the same format. */
package io.chanfield.demo.tables;
