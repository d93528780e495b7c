{{#category}}
<question type="category"><category><text>$course$/top/{{category}}</text></category></question>
{{/category}}
<question type="{{type}}"><name><text>{{name}}</text></name>
<questiontext format="html"><text>{{text}}</text></questiontext>
<generalfeedback format="html"><text>{{feedback}}</text></generalfeedback>
{{#essay_marks}}
<defaultgrade>{{essay_marks}}</defaultgrade><responseformat>editor</responseformat><responserequired>1</responserequired>
<responsefieldlines>15</responsefieldlines><attachments>0</attachments>
<graderinfo format="html"><text>{{feedback}}</text></graderinfo>
{{/essay_marks}}
</question>
