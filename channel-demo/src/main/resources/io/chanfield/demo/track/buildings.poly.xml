<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented town on the street grid of cars.csv. Each site of sites.csv stands on a tower. -->
<additional>
    <poly id="1" type="building" fill="1" shape="12,12 44,12 44,26 12,26 12,12"><param key="height" value="12"/></poly>
    <poly id="2" type="building" fill="1" shape="44,12 80,12 80,26 44,26 44,12"><param key="height" value="15"/></poly>
    <poly id="3" type="building" fill="1" shape="80,12 108,12 108,26 80,26 80,12"><param key="height" value="9"/></poly>
    <poly id="4" type="building" fill="1" shape="12,94 40,94 40,108 12,108 12,94"><param key="height" value="9"/></poly>
    <poly id="5" type="building" fill="1" shape="40,94 72,94 72,108 40,108 40,94"><param key="height" value="12"/></poly>
    <poly id="6" type="building" fill="1" shape="72,94 108,94 108,108 72,108 72,94"><param key="height" value="15"/></poly>
    <poly id="7" type="building" fill="1" shape="12,26 26,26 26,54 12,54 12,26"><param key="height" value="9"/></poly>
    <poly id="8" type="building" fill="1" shape="12,66 26,66 26,94 12,94 12,66"><param key="height" value="15"/></poly>
    <poly id="9" type="building" fill="1" shape="94,26 108,26 108,54 94,54 94,26"><param key="height" value="9"/></poly>
    <poly id="10" type="building" fill="1" shape="94,66 108,66 108,94 94,94 94,66"><param key="height" value="9"/></poly>
    <poly id="11" type="building" fill="1" shape="136,18 150,18 150,30 136,30 136,18"><param key="height" value="6"/></poly>
    <poly id="12" type="building" fill="1" shape="136,54 150,54 150,66 136,66 136,54"><param key="height" value="7"/></poly>
    <poly id="13" type="building" fill="1" shape="136,90 150,90 150,102 136,102 136,90"><param key="height" value="7"/></poly>
    <poly id="14" type="building" fill="1" shape="172,18 186,18 186,30 172,30 172,18"><param key="height" value="6"/></poly>
    <poly id="15" type="building" fill="1" shape="172,90 186,90 186,102 172,102 172,90"><param key="height" value="6"/></poly>
    <poly id="16" type="building" fill="1" shape="208,18 222,18 222,30 208,30 208,18"><param key="height" value="6"/></poly>
    <poly id="17" type="building" fill="1" shape="208,54 222,54 222,66 208,66 208,54"><param key="height" value="9"/></poly>
    <poly id="18" type="building" fill="1" shape="208,90 222,90 222,102 208,102 208,90"><param key="height" value="7"/></poly>
    <poly id="19" type="building" fill="1" shape="252,12 280,12 280,26 252,26 252,12"><param key="height" value="12"/></poly>
    <poly id="20" type="building" fill="1" shape="280,12 312,12 312,26 280,26 280,12"><param key="height" value="12"/></poly>
    <poly id="21" type="building" fill="1" shape="312,12 348,12 348,26 312,26 312,12"><param key="height" value="18"/></poly>
    <poly id="22" type="building" fill="1" shape="252,94 288,94 288,108 252,108 252,94"><param key="height" value="12"/></poly>
    <poly id="23" type="building" fill="1" shape="288,94 312,94 312,108 288,108 288,94"><param key="height" value="18"/></poly>
    <poly id="24" type="building" fill="1" shape="312,94 348,94 348,108 312,108 312,94"><param key="height" value="18"/></poly>
    <poly id="25" type="building" fill="1" shape="252,26 266,26 266,54 252,54 252,26"><param key="height" value="15"/></poly>
    <poly id="26" type="building" fill="1" shape="252,66 266,66 266,94 252,94 252,66"><param key="height" value="12"/></poly>
    <poly id="27" type="building" fill="1" shape="334,26 348,26 348,54 334,54 334,26"><param key="height" value="12"/></poly>
    <poly id="28" type="building" fill="1" shape="334,66 348,66 348,94 334,94 334,66"><param key="height" value="12"/></poly>
    <poly id="29" type="building" fill="1" shape="57,177 63,177 63,183 57,183 57,177"><param key="height" value="24"/></poly>
    <poly id="30" type="building" fill="1" shape="16,134 44,134 44,148 16,148 16,134"><param key="height" value="9"/></poly>
    <poly id="31" type="building" fill="1" shape="76,134 106,134 106,160 94,160 94,146 76,146 76,134"><param key="height" value="12"/></poly>
    <poly id="32" type="building" fill="1" shape="18,208 34,208 34,226 18,226 18,208"><param key="height" value="15"/></poly>
    <poly id="33" type="building" fill="1" shape="80.6,212.2 97.9,202.2 103.4,211.8 86.1,221.8 80.6,212.2"><param key="height" value="15"/></poly>
    <poly id="34" type="building" fill="1" shape="164,176 182,176 182,170 190,170 190,176 197,176 197,186 190,186 190,192 182,192 182,186 164,186 164,176"><param key="height" value="18"/></poly>
    <poly id="35" type="building" fill="1" shape="203.1,138.9 216.3,143.7 212.9,153.1 199.7,148.3 203.1,138.9"><param key="height" value="6"/></poly>
    <poly id="36" type="building" fill="1" shape="297,177 303,177 303,183 297,183 297,177"><param key="height" value="24"/></poly>
    <poly id="37" type="building" fill="1" shape="252,132 276,132 276,146 252,146 252,132"><param key="height" value="12"/></poly>
    <poly id="38" type="building" fill="1" shape="322,132 348,132 348,160 322,160 322,132"><param key="height" value="18"/></poly>
    <poly id="39" type="building" fill="1" shape="252,206 268,206 268,228 252,228 252,206"><param key="height" value="15"/></poly>
    <poly id="40" type="building" fill="1" shape="318,212 348,212 348,228 318,228 318,212"><param key="height" value="12"/></poly>
    <poly id="41" type="building" fill="1" shape="16,258 30,258 30,270 16,270 16,258"><param key="height" value="9"/></poly>
    <poly id="42" type="building" fill="1" shape="16,294 30,294 30,306 16,306 16,294"><param key="height" value="6"/></poly>
    <poly id="43" type="building" fill="1" shape="16,330 30,330 30,342 16,342 16,330"><param key="height" value="7"/></poly>
    <poly id="44" type="building" fill="1" shape="52,258 66,258 66,270 52,270 52,258"><param key="height" value="7"/></poly>
    <poly id="45" type="building" fill="1" shape="52,330 66,330 66,342 52,342 52,330"><param key="height" value="6"/></poly>
    <poly id="46" type="building" fill="1" shape="88,258 102,258 102,270 88,270 88,258"><param key="height" value="9"/></poly>
    <poly id="47" type="building" fill="1" shape="88,294 102,294 102,306 88,306 88,294"><param key="height" value="6"/></poly>
    <poly id="48" type="building" fill="1" shape="88,330 102,330 102,342 88,342 88,330"><param key="height" value="9"/></poly>
    <poly id="49" type="building" fill="1" shape="152,265 152,335 140,335 140,265 152,265"><param key="height" value="12"/></poly>
    <poly id="50" type="building" fill="1" shape="186,265 186,335 174,335 174,265 186,265"><param key="height" value="15"/></poly>
    <poly id="51" type="building" fill="1" shape="220,265 220,335 208,335 208,265 220,265"><param key="height" value="21"/></poly>
    <poly id="52" type="building" fill="1" shape="252,252 284,252 284,266 252,266 252,252"><param key="height" value="18"/></poly>
    <poly id="53" type="building" fill="1" shape="284,252 312,252 312,266 284,266 284,252"><param key="height" value="12"/></poly>
    <poly id="54" type="building" fill="1" shape="312,252 348,252 348,266 312,266 312,252"><param key="height" value="12"/></poly>
    <poly id="55" type="building" fill="1" shape="252,334 288,334 288,348 252,348 252,334"><param key="height" value="18"/></poly>
    <poly id="56" type="building" fill="1" shape="288,334 312,334 312,348 288,348 288,334"><param key="height" value="12"/></poly>
    <poly id="57" type="building" fill="1" shape="312,334 348,334 348,348 312,348 312,334"><param key="height" value="15"/></poly>
    <poly id="58" type="building" fill="1" shape="252,266 266,266 266,294 252,294 252,266"><param key="height" value="12"/></poly>
    <poly id="59" type="building" fill="1" shape="252,306 266,306 266,334 252,334 252,306"><param key="height" value="18"/></poly>
    <poly id="60" type="building" fill="1" shape="334,266 348,266 348,294 334,294 334,266"><param key="height" value="18"/></poly>
    <poly id="61" type="building" fill="1" shape="334,306 348,306 348,334 334,334 334,306"><param key="height" value="12"/></poly>
</additional>
