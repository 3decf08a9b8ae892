# These files are shown on the page, in a column beside the inbox.
printWidth: 60
singleQuote: true
# In so narrow a column, Prettier would break tags in the middle.
embeddedLanguageFormatting: 'off'
