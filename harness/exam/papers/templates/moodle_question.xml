{{#category}}
<question type="category"><category><text>$course$/top/{{category}}</text></category></question>
{{/category}}
<question type="cloze"><name><text>{{name}}</text></name>
<questiontext format="html"><text>{{text}}</text></questiontext>
<generalfeedback format="html"><text>{{feedback}}</text></generalfeedback>
</question>
