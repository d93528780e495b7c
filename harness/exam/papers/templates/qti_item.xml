<item ident="{{ident}}" title="{{name}}">
<itemmetadata><qtimetadata><qtimetadatafield><fieldlabel>question_type</fieldlabel><fieldentry>{{type}}</fieldentry></qtimetadatafield></qtimetadata></itemmetadata>
<presentation><material><mattext texttype="text/html">{{text}}</mattext></material>
{{#has_options}}
<response_lid ident="response1" rcardinality="Single"><render_choice>
{{#options}}
<response_label ident="{{ident}}_{{choice}}"><material><mattext texttype="text/html">{{option.html}}</mattext></material></response_label>
{{/options}}
</render_choice></response_lid>
{{/has_options}}
{{^has_options}}
<response_str ident="response1" rcardinality="Single"><render_fib{{#is_number}} fibtype="Decimal"{{/is_number}}><response_label ident="answer1"/></render_fib></response_str>
{{/has_options}}
</presentation>
<resprocessing><outcomes><decvar varname="SCORE" vartype="Decimal" minvalue="0" maxvalue="100"/></outcomes>
<respcondition continue="No"><conditionvar>
{{#has_options}}<varequal respident="response1">{{ident}}_{{right_choice}}</varequal>{{/has_options}}
{{#is_number}}<or><varequal respident="response1">{{exact}}</varequal><and><vargte respident="response1">{{exact}}</vargte><varlte respident="response1">{{exact}}</varlte></and></or>{{/is_number}}
{{#is_essay}}<other/>{{/is_essay}}
{{#spellings}}<varequal respident="response1">{{.}}</varequal>{{/spellings}}
</conditionvar>{{^is_essay}}<setvar varname="SCORE" action="Set">100</setvar>{{/is_essay}}</respcondition></resprocessing>
<itemfeedback ident="general_fb"><flow_mat><material><mattext texttype="text/html">{{feedback}}</mattext></material></flow_mat></itemfeedback>
</item>
