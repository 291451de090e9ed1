/** The pool of threads that the commands share, and values that any thread may build first. The exported packages start no threads. */
package io.chanfield.demo.parallel;
