/** One way to the links of sites, pairs and satellites, for the commands and for hosts alike: in batches, with antennas, and over an area. */
package io.chanfield.demo.links;
