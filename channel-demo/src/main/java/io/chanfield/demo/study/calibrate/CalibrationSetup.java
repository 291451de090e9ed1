package io.chanfield.demo.study.calibrate;

import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.Polarisation;
import io.chanfield.demo.model.Blockage;

/** 3GPP's set-ups with fast fading: Tables 7.8-2, 7.8-5 and 7.8-6. */
enum CalibrationSetup {
    FULL_1("full_config1", "config 1", 0.8),
    FULL_2("full_config2", "config 2", 0.8),
    INDOORS("spatial_consistency_config1", "indoors", 1),
    OUTDOORS("spatial_consistency_config2", "outdoors", 0),
    BLOCKED("blockage_a", "blockage A", 0.8);

    /** Two isotropic elements, with slants of 0 and 90 degrees. */
    static final AntennaArray TERMINAL = AntennaArray.panel(1, 1, Polarisation.CROSSED, Element.ISOTROPIC);

    /** One of config 1's two panels, with a port for each polarisation. */
    static final AntennaArray PANEL =
            AntennaArray.panel(4, 4, Polarisation.SLANTED, Element.SECTOR).ports(4, 4, 12, 0);

    /** Its name in the {@link CompanyResults}. */
    final String setup;

    final String label;
    final double indoorShare;

    CalibrationSetup(String setup, String label, double indoorShare) {
        this.setup = setup;
        this.label = label;
        this.indoorShare = indoorShare;
    }

    /** Config 2 has four vertical elements without a tilt. The others have two panels side by side. */
    AntennaArray siteArray() {
        return this == FULL_2
                ? AntennaArray.panel(2, 2, Polarisation.VERTICAL, Element.SECTOR)
                : PANEL.panels(1, 2, 2.5, 2.5);
    }

    boolean hasFloors() {
        return this != INDOORS;
    }

    Blockage blockage() {
        return this == BLOCKED ? Blockage.LANDSCAPE : Blockage.NONE;
    }
}
