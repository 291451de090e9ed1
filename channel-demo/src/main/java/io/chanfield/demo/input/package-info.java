/** Opens what users give us, and parses XML and JSON within stated limits. It knows nothing of tracks or maps. */
package io.chanfield.demo.input;
