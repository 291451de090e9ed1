/** Argument checks that Chanfield's own modules share. Nothing below this package is API. */
package io.chanfield.internal;
