"""The standards that this pack cites."""

from drawcheck.pack import Standard

GOST_2_104 = Standard("GOST 2.104-2006")
GOST_2_109 = Standard("GOST 2.109-73")
GOST_2_301 = Standard("GOST 2.301-68")
GOST_2_302 = Standard("GOST 2.302-68")
GOST_2_305 = Standard("GOST 2.305-2008")
GOST_2_316 = Standard("GOST 2.316-2008")
GOST_6636 = Standard("GOST 6636-69")
GOST_8593 = Standard("GOST 8593-81")
