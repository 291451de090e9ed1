/** The one place where Chanfield decodes users' CSV files, prints numbers, and replaces output files. Not API. */
package io.chanfield.internal.io;
