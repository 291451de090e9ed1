<fcd-export>
    <timestep time="0">
        <vehicle id="a" x="0" y="40" angle="90" type="car"/>
        <vehicle id="b" x="35" y="40" angle="90" type="lorry"/>
        <vehicle id="c" x="70" y="40.3" angle="90" type="car"/>
        <vehicle id="d" x="60" y="-40" angle="90" type="car"/>
    </timestep>
    <timestep time="1">
        <vehicle id="a" x="12" y="40" angle="90" type="car"/>
        <vehicle id="b" x="47" y="40" angle="90" type="lorry"/>
        <vehicle id="c" x="82" y="40.3" angle="90" type="car"/>
        <vehicle id="d" x="72" y="-40" angle="90" type="car"/>
    </timestep>
</fcd-export>
