/** {@code chanfield paper}: the numeric results of Jaeckel, Raschkowski, Burkhardt and Thiele (2018), computed afresh. */
package io.chanfield.demo.study.paper;
