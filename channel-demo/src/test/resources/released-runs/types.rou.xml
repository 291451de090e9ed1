<routes>
    <vType id="car" length="4.5" width="1.8" height="1.5"/>
    <vType id="lorry" vClass="truck" height="3.6"/>
</routes>
