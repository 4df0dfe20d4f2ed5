#!/bin/sh
# Fails if the system has a libchevbas, which could stand in for the one under test.
if /sbin/ldconfig -p | grep libchevbas || dpkg-query -W -f '${db:Status-Status} ${Package}\n' | grep '^installed .*chevbas'
then
    echo "Remove the installed libchevbas before this test." >&2
    exit 1
fi
