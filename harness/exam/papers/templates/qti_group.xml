<section ident="{{quiz}}_q{{number}}" title="Q{{number}}">
<selection_ordering><selection><selection_number>1</selection_number>
<selection_extension><points_per_item>{{points}}</points_per_item></selection_extension>
</selection></selection_ordering>
{{{body}}}
</section>
