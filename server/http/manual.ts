import { extname, join } from 'node:path';
import express, { Router } from 'express';
import { quote } from '../../shared/base/text.ts';
import { clientFolder } from '../base/paths.ts';

/** The manual's static pages and pictures. A page's address leaves out `.html`. */
export function manualRoutes(): Router {
  return Router()
    .use((request, _response, next) => {
      const page = request.path.replace(/\/$/, '') || '/index';
      if (extname(page) === '') request.url = `${page}.html`;
      next();
    })
    .use(express.static(join(clientFolder, 'docs'), { index: false, redirect: false }))
    .use((request, response) => {
      const text = `The manual has no page ${quote(request.originalUrl)}. Its contents are at /docs.\n`;
      response.status(404).type('text/plain').send(text);
    });
}
