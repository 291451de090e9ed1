/** Turns flags into a model, for the commands and for hosts alike, and records them in a manifest. {@code ModelFlags} is the table of settings, and {@code ChosenModel} goes through it. */
package io.chanfield.demo.settings;
