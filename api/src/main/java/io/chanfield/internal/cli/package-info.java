/** What Chanfield's commands share: flags, exit statuses and error messages. Not API. */
package io.chanfield.internal.cli;
