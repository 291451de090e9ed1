<additional>
    <poly id="0" type="building" shape="50,-20 70,-20 70,10 50,10 50,-20"><param key="height" value="30"/></poly>
    <poly id="1" type="building" shape="-60,10 -30,10 -30,30 -60,30 -60,10"><param key="height" value="8"/></poly>
</additional>
