#include "harness/problem/compiled/svg.hpp"

#include <cmath>
#include <pugixml.hpp>
#include <sstream>

#include "harness/base/support/text.hpp"

namespace algograde {
namespace {

struct Pen {
  const char* stroke;
  double width;
  const char* dashes;  ///< null for a solid line
  const char* fill;
};

Pen pen_for(Emphasis emphasis) {
  switch (emphasis) {
    case Emphasis::chosen:
      return {"#14457a", 2.5, nullptr, "#b9d3ee"};
    case Emphasis::faulty:
      return {"#b3261e", 2.5, "6 3", "#fbe0dd"};
    case Emphasis::faint:
      return {"#999", 1, "1 2", "#fff"};
    case Emphasis::plain:
      break;
  }
  return {"#444", 1, nullptr, "#fff"};
}

const char* anchor_name(Picture::Label::Anchor anchor) {
  if (anchor == Picture::Label::Anchor::start) return "start";
  return anchor == Picture::Label::Anchor::end ? "end" : "middle";
}

std::string svg_length(double length) {
  const long tenths = std::lround(std::abs(length) * 10);
  std::string text = (length < 0 && tenths > 0 ? "-" : "") + std::to_string(tenths / 10);
  if (tenths % 10 != 0) text += {'.', static_cast<char>('0' + tenths % 10)};
  return text;
}

class SvgElement {
 public:
  explicit SvgElement(pugi::xml_node node) : node_(node) {}

  SvgElement add(const char* name) { return SvgElement(node_.append_child(name)); }

  SvgElement& set(const char* name, const std::string& value) {
    node_.append_attribute(name) = value.c_str();
    return *this;
  }
  SvgElement& set(const char* name, double length) { return set(name, svg_length(length)); }

  SvgElement& stroke(const Pen& pen) {
    if (pen.dashes != nullptr) set("stroke-dasharray", pen.dashes);
    return set("stroke", pen.stroke).set("stroke-width", pen.width);
  }

  void write(const std::string& text) { node_.text() = printable(text).c_str(); }

 private:
  pugi::xml_node node_;
};

}  // namespace

std::string to_svg(const Picture& picture) {
  pugi::xml_document document;
  SvgElement svg(document.append_child("svg"));
  svg.set("xmlns", "http://www.w3.org/2000/svg").set("role", "img");
  svg.set("width", picture.width).set("height", picture.height);
  svg.set("viewBox", "0 0 " + svg_length(picture.width) + " " + svg_length(picture.height));
  svg.set("style", "max-width:100%;height:auto");
  svg.set("font-family", "sans-serif").set("font-size", Picture::kFontSize).set("fill", "#111");
  svg.add("title").write(picture.description);
  // Its own paper keeps it legible on a dark page.
  svg.add("rect").set("width", picture.width).set("height", picture.height).set("fill", "#fff");

  for (const Picture::Line& line : picture.lines) {
    SvgElement element = svg.add("line");
    element.set("x1", line.from.x).set("y1", line.from.y).set("x2", line.to.x).set("y2", line.to.y);
    element.stroke(pen_for(line.emphasis));
  }
  for (const Picture::Box& box : picture.boxes) {
    const Pen pen = pen_for(box.emphasis);
    SvgElement element = svg.add("rect");
    element.set("x", box.corner.x).set("y", box.corner.y).set("rx", box.corner_radius);
    element.set("width", box.width).set("height", box.height).set("fill", pen.fill).stroke(pen);
  }
  for (const Picture::Label& label : picture.labels) {
    SvgElement element = svg.add("text");
    // A shift centres the text in more viewers than `dominant-baseline` does.
    element.set("x", label.at.x).set("y", label.at.y).set("dy", "0.35em");
    element.set("text-anchor", anchor_name(label.anchor));
    if (label.small) element.set("font-size", Picture::kSmallFontSize);
    element.write(label.text);
  }

  std::ostringstream text;
  document.save(text, "", pugi::format_raw | pugi::format_no_declaration);
  return text.str();
}

}  // namespace algograde
