/** The {@code sos} service: picks a table for a spec, and draws a realisation of it. */
package io.chanfield.sos.provider;
