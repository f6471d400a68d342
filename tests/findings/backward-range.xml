<row><c><f t="shared" si="0" ref="B9:A1">1</f><v>1</v></c></row>
