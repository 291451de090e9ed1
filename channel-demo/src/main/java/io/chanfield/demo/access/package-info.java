/** The one door through which this module's other packages reach what the exported model hides from users. */
package io.chanfield.demo.access;
