<?xml version="1.0" encoding="UTF-8"?>
<questestinterop xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2">
<assessment ident="{{quiz}}" title="{{exam}}"><section ident="root_section">
{{{body}}}
</section></assessment>
</questestinterop>
