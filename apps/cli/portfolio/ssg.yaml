# yaml-language-server: $schema=./ssg.schema.json

site:
  title: Photographs
  description: Pictures from near and far
  url: https://example.org/ # Where readers will find the site
  author: Your Name # For the copyright

pipelines:
  - input: albums # Each folder in here is an album
    steps:
      - markdown # An index.md gives its album a title and text
      - resize: { widths: [480, 960, 2048], skipDamaged: true } # Also reads HEIC, TIFF and raw files
      - exif: { copyright: "{year} {author}", removePlaceNames: true, skipDamaged: true }
      - watermark: { size: 0.02 } # Draws that copyright; or give it a "text" or a "logo"
      - video: { skipDamaged: true }
      - albums: { lowestRating: 0 } # With 3, only pictures of three stars or more are shown
      - theme: { search: true, feeds: [feed.xml] }
      - template: { theme: "@millrace/theme" }
      - feed: { content: summary, undated: true }
      - copy-linked # Whatever else a page uses

finish:
  - search: { index: millrace }
  - sitemap: { robots: true }
  - links
