# `gearspec docs` writes the reference and the navigation, which takes in every page under docs/.
INHERIT: docs/reference/nav.yml

site_name: gearspec
# Plain .html addresses, so that the site also works from a folder.
use_directory_urls: false
exclude_docs: /reference/nav.yml

theme:
  name: readthedocs
  # It would be loaded from the network.
  highlightjs: false
  navigation_depth: 3
extra_css: [reference/style.css]
markdown_extensions: [attr_list]

validation:
  omitted_files: warn
  unrecognized_links: warn
  anchors: warn
