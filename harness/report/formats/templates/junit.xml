<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="algograde" tests="{{tests}}" failures="{{failures}}" errors="0" time="0">
  <testsuite name="{{title}}" tests="{{tests}}" failures="{{failures}}" errors="0" skipped="{{skips}}" time="0">
    <properties>
      <property name="score" value="{{score}}"/>
      <property name="max_score" value="{{max_score}}"/>
    </properties>
{{#cases}}
    <testcase classname="algograde.{{class}}" name="{{name}}" time="0"{{#file}} file="{{file}}"{{/file}}{{#line}} line="{{line}}"{{/line}}>
      <properties>
        <property name="points" value="{{score}}"/>
        <property name="max_points" value="{{max_score}}"/>
      </properties>{{#failed}}
      <failure message="{{summary}}">{{details}}</failure>{{/failed}}{{#skipped}}
      <skipped message="{{summary}}"/>{{/skipped}}{{#has_output}}
      <system-out>{{details}}</system-out>{{/has_output}}
    </testcase>
{{/cases}}
  </testsuite>
</testsuites>
