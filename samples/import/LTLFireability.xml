<?xml version="1.0"?>
<!-- For net.pnml: a request can be granted again and again. -->
<property-set>
  <property>
    <id>grant-recurs</id>
    <formula>
      <all-paths><globally><finally>
        <is-fireable><transition>grant</transition></is-fireable>
      </finally></globally></all-paths>
    </formula>
  </property>
</property-set>
