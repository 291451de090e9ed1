/** The page of a run. Its sections sample the links as they pass, and draw maps and tracks anew from the same model. */
package io.chanfield.demo.run.report;
