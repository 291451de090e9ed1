/** The pool of threads that the commands share. The exported packages start no threads. */
package io.chanfield.demo.parallel;
